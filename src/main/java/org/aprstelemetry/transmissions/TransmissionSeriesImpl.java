package org.aprstelemetry.transmissions;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.Bits;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.TimeRange;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

class TransmissionSeriesImpl implements TransmissionSeries {
    private static final String SAMPLES = """
            FROM transmission WHERE station = :station AND kind IN (0, 1) AND replaced_in IS NULL
                AND time BETWEEN :from AND :to""";

    private static final String TOTALS = """
            SELECT count(*) AS samples, coalesce(sum(cardinality(copies)), 0) AS duplicates, count(*) FILTER (WHERE late) AS late,
                   count(*) FILTER (WHERE restart) AS restarts, sum(missed) AS missed,
                   round(count(*)::numeric / (count(*) + sum(missed)), 4) AS heard_share, min(time) AS first, max(time) AS last
            %s HAVING count(*) > 0
            """.formatted(SAMPLES);

    private static final String EXTENT = """
            SELECT to_micros(min((SELECT time %1$s AND kind = k.kind ORDER BY time LIMIT 1))),
                   to_micros(max((SELECT time %1$s AND kind = k.kind ORDER BY time DESC LIMIT 1)))
            FROM unnest('{0,1}'::smallint[]) AS k (kind)
            """.formatted(SAMPLES);

    /** {@code OFFSET 0} has each value scaled once, and not once for each of its three aggregates. */
    private static final String BUCKETS = """
            SELECT to_micros(min(time)), to_micros(max(time)), count(*), bit_or(bits), bit_and(bits),
                   count(*) FILTER (WHERE restart), sum(missed), min(altitude_m), avg(altitude_m), max(altitude_m), max(channels),
                   min(v1), sum(v1), count(v1), max(v1), min(v2), sum(v2), count(v2), max(v2), min(v3), sum(v3), count(v3), max(v3),
                   min(v4), sum(v4), count(v4), max(v4), min(v5), sum(v5), count(v5), max(v5)
            FROM (SELECT time, bits, restart, missed, altitude_m, channels, %s %s OFFSET 0) scaled
            GROUP BY date_bin(:width * interval '1 microsecond', time, :from)
            ORDER BY 1
            """;

    private static final int FIRST_CHANNEL_COLUMN = 12;
    private static final int MEAN_EXTRA_DECIMALS = 4;

    private final JdbcClient jdbc;

    TransmissionSeriesImpl(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Totals> totals(String key) {
        return query(TOTALS, key, TimeRange.ALL).query(Totals.class).optional();
    }

    @Override
    public Optional<TimeRange> extent(String key, TimeRange range) {
        return query(EXTENT, key, range)
                .query((row, index) -> row.getObject(1) == null
                        ? Optional.<TimeRange>empty()
                        : Optional.of(
                                new TimeRange(Micros.toInstant(row.getLong(1)), Micros.toInstant(row.getLong(2)))))
                .single();
    }

    @Override
    public List<Bucket> buckets(String key, TimeRange range, long width, Timeline timeline) {
        List<Map.Entry<Instant, Scaling>> periods =
                List.copyOf(timeline.during(range).entrySet());
        String values = IntStream.range(0, Telemetry.ANALOG_CHANNELS)
                .mapToObj(channel -> scaled(channel, periods) + " AS v" + (channel + 1))
                .collect(joining(", "));
        return query(BUCKETS.formatted(values, SAMPLES), key, range)
                .param("width", width)
                .query((row, index) -> bucket(row))
                .list();
    }

    private JdbcClient.StatementSpec query(String sql, String key, TimeRange range) {
        return jdbc.sql(sql)
                .param("station", key)
                .param("from", range.from().atOffset(ZoneOffset.UTC))
                .param("to", range.to().atOffset(ZoneOffset.UTC));
    }

    /** The channel's value as SQL, halving the periods until one equation is left. Only numbers go into the text. */
    private static String scaled(int channel, List<Map.Entry<Instant, Scaling>> periods) {
        Equation equation = periods.get(0).getValue().equation(channel);
        if (periods.stream()
                .allMatch(period -> period.getValue().equation(channel).equals(equation))) {
            String raw = "a" + (channel + 1);
            String slope = equation.a().signum() == 0
                    ? equation.b().toPlainString()
                    : equation.a().toPlainString() + " * " + raw + " + "
                            + equation.b().toPlainString();
            return (slope.equals("1") ? raw : "(" + slope + ") * " + raw)
                    + (equation.c().signum() == 0 ? "" : " + " + equation.c().toPlainString());
        }
        int half = periods.size() / 2;
        return "CASE WHEN time < from_micros(" + Micros.of(periods.get(half).getKey()) + ") THEN "
                + scaled(channel, periods.subList(0, half)) + " ELSE "
                + scaled(channel, periods.subList(half, periods.size())) + " END";
    }

    private static Bucket bucket(ResultSet row) throws SQLException {
        List<@Nullable BigDecimal> min = new ArrayList<>();
        List<@Nullable BigDecimal> mean = new ArrayList<>();
        List<@Nullable BigDecimal> max = new ArrayList<>();
        for (int channel = 0; channel < row.getInt(11); channel++) {
            int column = FIRST_CHANNEL_COLUMN + 4 * channel;
            BigDecimal sum = row.getBigDecimal(column + 1);
            min.add(sum == null ? null : Decimals.shortest(row.getBigDecimal(column)));
            mean.add(
                    sum == null
                            ? null
                            : Decimals.shortest(sum.divide(
                                    BigDecimal.valueOf(row.getLong(column + 2)),
                                    sum.scale() + MEAN_EXTRA_DECIMALS,
                                    RoundingMode.HALF_EVEN)));
            max.add(sum == null ? null : Decimals.shortest(row.getBigDecimal(column + 3)));
        }
        boolean hasBits = row.getObject(4) != null;
        Bucket.Spread altitude = row.getObject(8) == null
                ? null
                : new Bucket.Spread(row.getDouble(8), Math.rint(row.getDouble(9) * 1e4) / 1e4, row.getDouble(10));
        return new Bucket(
                Micros.toInstant(row.getLong(1)),
                Micros.toInstant(row.getLong(2)),
                row.getLong(3),
                min,
                mean,
                max,
                altitude,
                hasBits ? Bits.text(row.getInt(4)) : null,
                hasBits ? Bits.text(row.getInt(5)) : null,
                row.getLong(6),
                row.getLong(7));
    }
}
