package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** What must hold for any bytes. Jazzer calls this, and so do the tests. */
public final class CodecFuzzer {
    private static final PacketDecoder DECODER = new PacketDecoder(CodecLimits.DEFAULT);

    private CodecFuzzer() {}

    public static void fuzzerTestOneInput(byte[] packet) {
        Packet read = DECODER.explain(packet);
        assertThat(read.type() == null).as("a packet has a type or an error").isEqualTo(read.error() != null);
        assertThat(DECODER.station(packet)).isEqualTo(read.station());
        String text = RawText.of(packet);
        assertThat(RawText.unescape(text.getBytes(UTF_8))).isEqualTo(packet);
        int end = 0;
        for (Span span : RawText.spans(packet, read.spans())) {
            assertThat(span.start()).as("%s", read.spans()).isBetween(end, span.end());
            end = span.end();
        }
        assertThat(end).isLessThanOrEqualTo(text.length());
        List<Fault> faults = DECODER.faults(packet);
        assertThat(faults).map(Fault::notice).isEqualTo(read.error() == null ? read.warnings() : List.of(read.error()));
        for (Fault fault : faults) {
            assertThat(fault.start()).isBetween(0, fault.end());
            assertThat(fault.end()).isLessThanOrEqualTo(packet.length);
            if (fault.fixed() != null) {
                assertThat(DECODER.faults(fault.fixed()))
                        .map(left -> left.notice().code())
                        .doesNotContain(fault.notice().code());
            }
        }
        byte[] frame = Ax25Frame.of(packet);
        if (frame != null) {
            assertThat(Ax25Frame.of(Ax25Frame.toTnc2(frame))).isEqualTo(frame);
        }
        if (read.station() != null) {
            assertThat(read.station()).isNotEmpty().doesNotContain("\0");
        }
        if (read.position() != null) {
            assertThat(read.position().latitude()).isBetween(-90.0, 90.0);
            assertThat(read.position().longitude()).isBetween(-180.0, 180.0);
        }
        if (read.definition() != null) {
            assertThat(Definition.parse(read.definition().text())).isEqualTo(read.definition());
        }
    }
}
