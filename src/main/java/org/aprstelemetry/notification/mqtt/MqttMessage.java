package org.aprstelemetry.notification.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.function.IntPredicate;
import org.aprstelemetry.model.channel.Channel;

record MqttMessage(String topic, String payload, boolean retained) {
    /** Holds "online" while the service is connected. The last will sets it to "offline". */
    static final String STATUS_TOPIC = "aprs/status";

    /** An empty message removes what a topic has retained. */
    static MqttMessage removal(String topic) {
        return new MqttMessage(topic, "", true);
    }

    static String readingsTopic(String station) {
        return stationTopic(station) + "/readings";
    }

    static String channelTopic(String station, Channel channel) {
        return stationTopic(station) + "/channels/" + channel.key();
    }

    private static String stationTopic(String station) {
        return "aprs/" + escaped(station, '%', c -> c > ' ' && c < 0x7F && "/+#%".indexOf(c) < 0);
    }

    /** Escapes each disallowed byte as the prefix and two hex digits, so that different names stay different. */
    static String escaped(String name, char prefix, IntPredicate allowed) {
        StringBuilder text = new StringBuilder();
        for (byte each : name.getBytes(UTF_8)) {
            text.append(
                    allowed.test(each)
                            ? Character.toString(each)
                            : prefix + HexFormat.of().withUpperCase().toHexDigits(each));
        }
        return text.toString();
    }
}
