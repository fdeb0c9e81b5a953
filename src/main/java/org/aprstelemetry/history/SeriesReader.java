package org.aprstelemetry.history;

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
import java.util.stream.IntStream;
import org.aprstelemetry.codec.Bits;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.definitions.Definitions;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Station;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Buckets a history in the database, where a million samples need not become a million objects. */
@Component
final class SeriesReader {
    private static final String SAMPLES = """
            FROM report WHERE station = :station AND NOT duplicate AND replaced_in IS NULL
                AND time BETWEEN :from AND :to""";

    private static final String EXTENT = """
            SELECT to_micros((SELECT time %1$s ORDER BY time LIMIT 1)), to_micros((SELECT time %1$s ORDER BY time DESC LIMIT 1))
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
    private final Definitions definitions;

    SeriesReader(JdbcClient jdbc, Definitions definitions) {
        this.definitions = definitions;
        this.jdbc = jdbc;
    }

    Series read(Selection selection, int points) {
        Station station = selection.station();
        TimeRange extent = query(EXTENT, station, selection.range())
                .query((row, index) -> row.getObject(1) == null
                        ? TimeRange.END
                        : new TimeRange(Micros.toInstant(row.getLong(1)), Micros.toInstant(row.getLong(2))))
                .single();
        Timeline timeline = selection.timeline(definitions, extent);
        AppliedDefinitions applied = AppliedDefinitions.of(timeline, extent);
        if (extent.equals(TimeRange.END)) {
            return new Series(station.name(), applied, null, List.of());
        }
        long width = (Micros.of(extent.to()) - Micros.of(extent.from())) / points + 1;
        List<Map.Entry<Instant, Scaling>> periods =
                List.copyOf(timeline.during(extent).entrySet());
        String values = IntStream.range(0, Telemetry.ANALOG_CHANNELS)
                .mapToObj(channel -> scaled(channel, periods) + " AS v" + (channel + 1))
                .collect(joining(", "));
        List<Series.Bucket> buckets = query(BUCKETS.formatted(values, SAMPLES), station, extent)
                .param("width", width)
                .query((row, index) -> bucket(row))
                .list();
        return new Series(station.name(), applied, Decimals.shortest(BigDecimal.valueOf(width, 6)), buckets);
    }

    private JdbcClient.StatementSpec query(String sql, Station station, TimeRange range) {
        return jdbc.sql(sql)
                .param("station", station.key())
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

    private static Series.Bucket bucket(ResultSet row) throws SQLException {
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
        Series.Spread altitude = row.getObject(8) == null
                ? null
                : new Series.Spread(row.getDouble(8), Math.rint(row.getDouble(9) * 1e4) / 1e4, row.getDouble(10));
        return new Series.Bucket(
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
