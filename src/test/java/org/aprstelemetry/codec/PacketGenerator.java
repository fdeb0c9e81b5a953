package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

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

    /** A report with some of its fields, each with a value that APRS can send. */
    static Weather weather(Random random) {
        IntFunction<Double> upTo = most -> random.nextBoolean() ? null : Double.valueOf(random.nextInt(most + 1));
        BiFunction<Double, Double, Double> times = (value, factor) ->
                value == null ? null : UnitConversions.round(value * factor, factor == 0.254 ? 1000 : 10);
        return new Weather(
                random.nextBoolean() ? null : Double.valueOf(1 + random.nextInt(360)),
                times.apply(upTo.apply(200), 1.609344),
                times.apply(upTo.apply(200), 1.609344),
                UnitConversions.round(UnitConversions.celsius(random.nextInt(240) - 99), 10),
                times.apply(upTo.apply(998), 0.254),
                times.apply(upTo.apply(998), 0.254),
                times.apply(upTo.apply(998), 0.254),
                times.apply(upTo.apply(99), random.nextBoolean() ? 2.54 : 25.4),
                random.nextBoolean() ? null : Double.valueOf(1 + random.nextInt(100)),
                random.nextBoolean() ? null : Double.valueOf((5000 + random.nextInt(6000)) / 10.0),
                upTo.apply(1999),
                random.nextBoolean()
                        ? null
                        : Double.valueOf(UnitConversions.round((random.nextInt(1999) - 999) * 0.03048, 1000)),
                random.nextBoolean() ? null : Double.valueOf((1 + random.nextInt(600)) / 10.0),
                times.apply(upTo.apply(99), 1000.0));
    }

    static PositionReport weatherStation(Position.Format format) {
        return new PositionReport(
                format,
                45.5,
                12.25,
                "/_",
                null,
                null,
                null,
                0,
                null,
                PacketTime.parse("timestamp", "011200z"),
                false,
                null,
                false);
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
