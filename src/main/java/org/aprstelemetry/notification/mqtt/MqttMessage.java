package org.aprstelemetry.notification.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.function.IntPredicate;

/** One message for the broker. */
record MqttMessage(String topic, String payload, boolean retained) {
    /** Says online, or by the last will offline. */
    static final String STATUS_TOPIC = "aprs/status";

    static String readingsTopic(String station) {
        return "aprs/" + escaped(station, '%', c -> c > ' ' && c < 0x7F && "/+#%".indexOf(c) < 0) + "/readings";
    }

    /** Writes each byte that is not plain as a mark and two hex digits, so that no two names come out alike. */
    static String escaped(String name, char mark, IntPredicate plain) {
        StringBuilder text = new StringBuilder();
        for (byte each : name.getBytes(UTF_8)) {
            text.append(
                    plain.test(each)
                            ? Character.toString(each)
                            : mark + HexFormat.of().withUpperCase().toHexDigits(each));
        }
        return text.toString();
    }
}
