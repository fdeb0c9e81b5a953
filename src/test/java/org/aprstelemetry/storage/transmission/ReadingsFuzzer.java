package org.aprstelemetry.storage.transmission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aprstelemetry.codec.CodecFuzzer;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.Reading;

/** What must hold for any comment or status, from its text to its stored bytes. Jazzer calls this. */
public final class ReadingsFuzzer {
    private ReadingsFuzzer() {}

    /** The first six bytes are the destination, since that names the firmware. */
    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, ISO_8859_1);
        int split = Math.min(6, text.length());
        for (String start : List.of(":!4530.00N/01215.00EO", ":>")) {
            byte[] packet = ("N0CALL>" + text.substring(0, split) + start + text.substring(split)).getBytes(ISO_8859_1);
            CodecFuzzer.fuzzerTestOneInput(packet);
            List<Reading> readings = PacketDecoder.UNLIMITED.decode(packet).readings();
            assertThat(readings).extracting(Reading::key).doesNotHaveDuplicates();
            assertThat(PackedReadings.readings(PackedReadings.of(readings))).isEqualTo(readings);
        }
    }
}
