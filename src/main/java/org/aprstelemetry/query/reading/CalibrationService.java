package org.aprstelemetry.query.reading;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.Unit;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.Correction;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.springframework.stereotype.Service;

/** Works out the equation under which a channel agrees with a meter. */
@Service
final class CalibrationService {

    /** No meter is better than this, and each further digit would show in every reading. */
    private static final MathContext DIGITS = new MathContext(6);

    /** No rain, wind or sunlight must stay none, so one point gives such a channel a factor and not an offset. */
    private static final Set<String> UNITS_FROM_ZERO = Set.of("mm", "km/h", "W/m²");

    private static final int LAST_READINGS = 3;

    private final HistoryRowService rows;
    private final CodecLimits limits;

    CalibrationService(HistoryRowService rows, LimitsProperties limits) {
        this.rows = rows;
        this.limits = limits.codec();
    }

    /**
     * An equation that has not been stored, and what it would do.
     *
     * @param equation a, b and c, for a correction of the same channel and range
     * @param readings the range's first reading and its last three
     */
    record Calibration(List<BigDecimal> equation, List<CalibratedReading> readings) {}

    /**
     * One reading under the new equation.
     *
     * @param time when it was sent
     * @param before its value now
     * @param after its value under the new equation
     */
    record CalibratedReading(Instant time, BigDecimal before, BigDecimal after) {}

    Calibration calibrate(
            Station station, Channel channel, TimeRange range, List<BigDecimal> shown, List<BigDecimal> actual) {
        if (channel.origin() == Channel.Origin.BIT) {
            throw new InvalidFieldException("channel", channel.key(), "any channel but a bit");
        }
        RowSelection selection = RowSelection.of(
                CallsignGroup.of(station), range, RowSelection.DefinitionChoice.IN_FORCE, List.of(channel.key()));
        List<HistoryRow> last = rows.first(HistoryCursor.start(selection, Direction.DESC), LAST_READINGS);
        List<HistoryRow> first = rows.first(HistoryCursor.start(selection, Direction.ASC), 1);
        TimeRange extent = first.isEmpty() || last.isEmpty()
                ? TimeRange.at(range.toMicros())
                : new TimeRange(first.get(0).time(), last.get(0).time());
        ChannelScaling present =
                onlyMeaning(channel, range, rows.timeline(selection, extent).during(extent));
        Equation equation =
                adjusted(channel, present.equation(channel), check("shown", shown), check("actual", actual));
        ChannelScaling corrected =
                present.with(List.of(new Correction(0, channel, range, equation, null, null, null, Instant.EPOCH)));
        return new Calibration(
                equation.coefficients(),
                Stream.concat(first.stream(), last.stream())
                        .map(row -> reading(row, channel, corrected))
                        .distinct()
                        .sorted(comparing(CalibratedReading::time))
                        .toList());
    }

    /** One equation cannot take the place of two, so the channel must mean the same throughout the range. */
    private static ChannelScaling onlyMeaning(
            Channel channel, TimeRange range, NavigableMap<Instant, ChannelScaling> periods) {
        ChannelScaling newest = periods.lastEntry().getValue();
        periods.descendingMap().forEach((since, scaling) -> {
            if (!scaling.equation(channel).equals(newest.equation(channel))
                    || !Unit.conversion(scaling.unit(channel), newest.unit(channel))
                            .equals(Optional.of(Unit.Conversion.NONE))) {
                throw new InvalidFieldException(
                        "from",
                        range.fromOrNull(),
                        periods.higherKey(since)
                                + " or later, since the channel had another equation or unit until then");
            }
        });
        return newest;
    }

    private List<BigDecimal> check(String field, List<BigDecimal> values) {
        if (values.isEmpty() || values.size() > 2) {
            throw new InvalidFieldException(field, values, "one number, or two with a comma between them");
        }
        return values.stream().map(value -> limits.check(field, value)).toList();
    }

    /** One point shifts all readings by the same amount, and two also change their slope. */
    private static Equation adjusted(Channel channel, Equation old, List<BigDecimal> shown, List<BigDecimal> actual) {
        if (actual.size() != shown.size()) {
            throw new InvalidFieldException("actual", actual, "as many numbers as shown has");
        }
        if (shown.size() == 1 && UNITS_FROM_ZERO.contains(channel.unit())) {
            if (shown.get(0).signum() == 0 || actual.get(0).signum() == 0) {
                throw new InvalidFieldException(
                        shown.get(0).signum() == 0 ? "shown" : "actual", 0, "more than 0 for this channel");
            }
            return adjusted(
                    channel, old, List.of(BigDecimal.ZERO, shown.get(0)), List.of(BigDecimal.ZERO, actual.get(0)));
        }
        if (shown.size() == 1) {
            return new Equation(old.a(), old.b(), old.c().add(actual.get(0)).subtract(shown.get(0)));
        }
        BigDecimal slope = difference("actual", actual).divide(difference("shown", shown), MathContext.DECIMAL64);
        return new Equation(
                old.a().multiply(slope, DIGITS),
                old.b().multiply(slope, DIGITS),
                old.c()
                        .subtract(shown.get(0))
                        .multiply(slope)
                        .add(actual.get(0))
                        .setScale(
                                DIGITS.getPrecision()
                                        + Math.max(0, actual.get(0).scale() - 2),
                                RoundingMode.HALF_EVEN));
    }

    private static BigDecimal difference(String field, List<BigDecimal> two) {
        if (two.get(0).compareTo(two.get(1)) == 0) {
            throw new InvalidFieldException(field, two, "two different numbers, or one alone");
        }
        return two.get(1).subtract(two.get(0));
    }

    private static CalibratedReading reading(HistoryRow row, Channel channel, ChannelScaling corrected) {
        BigDecimal before = requireNonNull(row.values().get(channel));
        BigDecimal raw = HistoryRow.of(
                        row.station(), row.transmission(), ChannelScaling.NONE, row.climbMs(), channel::equals)
                .values()
                .get(channel);
        return new CalibratedReading(
                row.time(),
                Decimals.shortest(before),
                Decimals.shortest(corrected.beforeExclusions(channel, requireNonNull(raw))));
    }
}
