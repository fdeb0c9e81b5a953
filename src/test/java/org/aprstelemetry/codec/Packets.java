package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Short ways to write packets in the codec's tests. */
final class Packets {
    static final String HEADER = "N0CALL>APZ001:";
    static final String POSITION = HEADER + "!4530.00N/01215.00E>";
    static final String MIC_E = "N0CALL>S6QTUX:`pZ3l-B>/";
    static final Header FROM_N0CALL = new Header("N0CALL", "APZ001", "");

    private Packets() {}

    static Packet decode(String text) {
        return new PacketDecoder(CodecLimits.DEFAULT).decode(RawText.unescape(text.getBytes(UTF_8)));
    }

    static Telemetry base91(int sequence, int... raw) {
        return new Telemetry(
                Telemetry.Format.BASE91,
                sequence,
                IntStream.of(raw).mapToObj(BigDecimal::valueOf).toList(),
                null);
    }

    static Telemetry withBits(Telemetry telemetry, String bits) {
        return new Telemetry(telemetry.format(), telemetry.sequence(), telemetry.raw(), Bits.parse("bits", bits));
    }

    static PositionReport at(Position.Format format, boolean dao, String typeCode) {
        return new PositionReport(format, 45.5, 12.25, "/O", null, null, null, 0, null, null, dao, typeCode, false);
    }

    static List<String> warnings(Packet packet) {
        return packet.warnings().stream().map(Notice::code).toList();
    }
}
