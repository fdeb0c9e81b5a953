package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Random things to encode, in every format and hemisphere. */
final class PacketGenerator {
    private static final List<String> COMMENTS = List.of("", "up", "Jyväskylä 145.500", "a|b", "wow!", "x=1");
    private static final List<String> SYMBOLS = List.of("/O", "/>", "\\k", "S#", "3-");
    private static final List<String> TYPE_CODES = Arrays.asList(null, "|3", "_%", "=", "^");

    private PacketGenerator() {}

    record Transmission(PositionReport report, String comment, Telemetry telemetry) {
        byte[] encode() {
            return PacketEncoder.position(Packets.FROM_N0CALL, report, comment, telemetry);
        }
    }

    static Transmission random(Random random) {
        Position.Format format =
                pick(random, List.of(Position.Format.UNCOMPRESSED, Position.Format.COMPRESSED, Position.Format.MIC_E));
        boolean micE = format == Position.Format.MIC_E;
        boolean moving = random.nextBoolean();
        boolean dao = random.nextBoolean();
        PositionReport report = new PositionReport(
                format,
                angle(random, 90),
                angle(random, 180),
                pick(random, SYMBOLS),
                moving ? 1 + random.nextInt(360) : null,
                moving ? random.nextDouble(900) : null,
                random.nextBoolean() ? random.nextDouble(-400, 45_000) : null,
                dao || format == Position.Format.COMPRESSED || random.nextInt(4) > 0 ? 0 : random.nextInt(5),
                format == Position.Format.UNCOMPRESSED && !moving && random.nextBoolean() ? "2360" : null,
                micE || random.nextBoolean()
                        ? null
                        : PacketTime.parse("timestamp", pick(random, List.of("011200z", "235959h"))),
                dao,
                micE ? pick(random, TYPE_CODES) : null,
                random.nextBoolean());
        return new Transmission(report, pick(random, COMMENTS), telemetry(random, Telemetry.Format.BASE91));
    }

    static Telemetry telemetry(Random random, Telemetry.Format format) {
        int channels = 1 + random.nextInt(5);
        return new Telemetry(
                format,
                random.nextInt(8281),
                random.ints(channels, 0, 8281).mapToObj(BigDecimal::valueOf).toList(),
                channels == 5 && random.nextBoolean() ? random.nextInt(256) : null);
    }

    /** Often on or next to a whole degree, where digits carry and Mic-E changes its encoding. */
    private static double angle(Random random, int most) {
        double any = random.nextDouble(-most, most);
        return random.nextInt(4) > 0
                ? any
                : Math.max(
                        -most, Math.min(most, Math.rint(any) + pick(random, List.of(0.0, 1e-7, -1e-7, 8e-5, -8e-5))));
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
