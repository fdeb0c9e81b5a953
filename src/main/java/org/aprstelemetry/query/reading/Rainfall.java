package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/**
 * The rain that fell from the first of some reports to the last. Each report adds what fell since the one before it, by
 * the rule that docs/history.md gives. Summaries store its results, so a change of the rule needs a new kind of summary.
 */
final class Rainfall {

    /** The station's counters, in the order in which they are trusted. */
    static final List<Channel> COUNTERS = Stream.of("rainSinceMidnightMm", "rainLastHourMm", "rainLast24HoursMm")
            .map(field -> ChannelCatalogue.parse("rain", "weather." + field))
            .toList();

    /** No counter tells anything of a report that is this much older. */
    static final long MAX_GAP = Micros.DAY;

    private static final int SINCE_MIDNIGHT = 0;
    private static final int LAST_HOUR = 1;
    private static final int LAST_DAY = 2;

    /** What each counter has contributed. The last hour's is in millimetres times microseconds, which keeps it exact. */
    private final BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};

    private @Nullable Report first;
    private @Nullable Report last;
    private boolean hasSeveral;

    /** The values of {@link #COUNTERS} at one time. */
    private record Report(long time, List<@Nullable BigDecimal> counters) {

        static final Report DRY = new Report(TimeRange.ALL.fromMicros(), Collections.nCopies(3, BigDecimal.ZERO));

        /** Returns null if there is no value. */
        static @Nullable Report of(long time, IntFunction<@Nullable BigDecimal> counter) {
            List<@Nullable BigDecimal> values = Arrays.asList(counter.apply(0), counter.apply(1), counter.apply(2));
            return Collections.frequency(values, null) == values.size() ? null : new Report(time, values);
        }

        @Nullable
        Report scaled(ChannelScaling scaling) {
            return of(time, index -> {
                BigDecimal decoded = counters.get(index);
                return decoded == null ? null : scaling.value(COUNTERS.get(index), decoded);
            });
        }
    }

    static Rainfall of(HistoryRow row) {
        Rainfall rain = new Rainfall();
        if (row.transmission().content().weather() != null) {
            rain.first =
                    Report.of(row.transmission().time(), index -> row.values().get(COUNTERS.get(index)));
            rain.last = rain.first;
        }
        return rain;
    }

    static Rainfall read(BinaryReader in) {
        Rainfall rain = new Rainfall();
        List<Report> ends =
                in.list(() -> requireNonNull(Report.of(in.number(), index -> in.oneByte() == 0 ? null : in.decimal())));
        if (!ends.isEmpty()) {
            rain.first = ends.get(0);
            rain.last = ends.get(ends.size() - 1);
            rain.hasSeveral = ends.size() > 1;
        }
        if (rain.hasSeveral) {
            Arrays.setAll(rain.sums, index -> in.decimal());
        }
        return rain;
    }

    void write(BinaryWriter out) {
        out.list(
                first == null || last == null ? List.of() : hasSeveral ? List.of(first, last) : List.of(first),
                report -> {
                    out.number(report.time());
                    for (BigDecimal value : report.counters()) {
                        out.oneByte(value == null ? 0 : 1);
                        Optional.ofNullable(value).ifPresent(out::decimal);
                    }
                });
        if (hasSeveral) {
            Stream.of(sums).forEach(out::decimal);
        }
    }

    /** Whether it has more than one report. Those between the first and the last can no longer be told apart. */
    boolean hasSeveral() {
        return hasSeveral;
    }

    /** Starts the rainfall of the next period, which counts from the last report of this one. */
    Rainfall next() {
        Rainfall next = new Rainfall();
        next.first = requireNonNullElse(last, Report.DRY);
        next.last = next.first;
        return next;
    }

    /** The total of a rainfall from {@link #next}, or null if no report has been added to it. */
    @Nullable
    BigDecimal totalMm() {
        return !hasSeveral
                ? null
                : Decimals.shortest(sums[LAST_HOUR]
                        .divide(BigDecimal.valueOf(Micros.HOUR), MathContext.DECIMAL64)
                        .add(sums[SINCE_MIDNIGHT])
                        .add(sums[LAST_DAY])
                        .setScale(3, RoundingMode.HALF_EVEN));
    }

    void add(Rainfall later) {
        if (later.first == null) {
            return;
        }
        if (last == null) {
            first = later.first;
        } else {
            addSince(last, later.first);
        }
        hasSeveral = last != null || later.hasSeveral;
        last = later.last;
        Arrays.setAll(sums, index -> sums[index].add(later.sums[index]));
    }

    /** With several reports, each counter's equation must be a positive factor, and none of them may be excluded. */
    Rainfall scaled(ChannelScaling scaling) {
        Rainfall scaled = new Rainfall();
        scaled.first = first == null ? null : first.scaled(scaling);
        scaled.last = last == null ? null : last.scaled(scaling);
        scaled.hasSeveral = hasSeveral;
        Arrays.setAll(
                scaled.sums,
                index -> sums[index].multiply(
                        scaling.equation(COUNTERS.get(index)).b()));
        return scaled;
    }

    private void addSince(Report previous, Report report) {
        long gap = report.time() - previous.time();
        Report before = gap >= MAX_GAP ? Report.DRY : previous;
        for (int counter = 0; counter < sums.length; counter++) {
            BigDecimal now = report.counters().get(counter);
            BigDecimal then =
                    counter == LAST_HOUR ? BigDecimal.ZERO : before.counters().get(counter);
            if (now != null && then != null) {
                sums[counter] =
                        sums[counter].add(fallen(counter, then, now, gap).max(BigDecimal.ZERO));
                return;
            }
        }
    }

    private static BigDecimal fallen(int counter, BigDecimal then, BigDecimal now, long gap) {
        if (counter == LAST_HOUR) {
            return now.multiply(BigDecimal.valueOf(Math.min(gap, Micros.HOUR)));
        }
        // A small step back between close reports is the gauge's rounding. As a reset, it would count the day twice.
        boolean wasReset = counter == SINCE_MIDNIGHT
                && now.compareTo(then) < 0
                && (gap > Micros.HOUR || now.add(now).compareTo(then) <= 0);
        return wasReset ? now : now.subtract(then);
    }
}
