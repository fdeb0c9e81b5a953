package org.aprstelemetry.translation.encode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.RawText;
import org.jspecify.annotations.Nullable;

/**
 * A station's telemetry as it was designed, from which both the answer and the firmware's code are written.
 *
 * @param messages the PARM., UNIT., EQNS. and BITS. packets
 * @param bitNames empty if the tracker sends no bits
 */
record TrackerDesign(
        String station,
        List<DesignedChannel> channels,
        List<String> bitNames,
        List<byte[]> messages,
        List<Notice> warnings) {

    private static final MathContext ERROR_DIGITS = new MathContext(3, RoundingMode.UP);

    record DesignedChannel(String name, String unit, ChannelDesign design, Equation equation) {

        /** The least raw value that the tracker sends. */
        int lowest() {
            return design instanceof ChannelDesign.ByRange range ? rawOf(range.min()) : 0;
        }

        int highest() {
            return design instanceof ChannelDesign.ByRange range
                    ? rawOf(range.max())
                    : ((ChannelDesign.ByCounts) design).highest();
        }

        /** Whether the tracker is given a reading, which it scales, and not a raw count. */
        boolean takesReading() {
            return design instanceof ChannelDesign.ByRange;
        }

        private int rawOf(BigDecimal reading) {
            return reading.subtract(equation.c())
                    .divide(equation.b(), 0, RoundingMode.HALF_UP)
                    .intValue();
        }

        private List<BigDecimal> readings() {
            List<BigDecimal> all = EquationInverter.allReadings(equation);
            return design instanceof ChannelDesign.ByCounts counts
                    ? all.subList(counts.first(), counts.last() + 1)
                    : all;
        }

        private @Nullable BigDecimal maxError() {
            return design instanceof ChannelDesign.ByCounts counts
                            && !counts.points().isEmpty()
                    ? Decimals.shortest(ChannelDesign.MeasuredPoint.maxError(counts.points(), equation)
                            .round(ERROR_DIGITS))
                    : null;
        }
    }

    DesignResult toResult() {
        List<List<BigDecimal>> readings =
                channels.stream().map(DesignedChannel::readings).toList();
        List<@Nullable BigDecimal> errors = new ArrayList<>();
        channels.forEach(channel -> errors.add(channel.maxError()));
        return new DesignResult(
                messages.stream().map(RawText::of).toList(),
                channels.stream()
                        .map(channel -> channel.equation().coefficients())
                        .toList(),
                readings.stream().map(TrackerDesign::coarsestStep).toList(),
                readings.stream()
                        .map(values -> List.of(Collections.min(values), Collections.max(values)))
                        .toList(),
                errors.stream().allMatch(Objects::isNull) ? null : errors,
                warnings);
    }

    private static BigDecimal coarsestStep(List<BigDecimal> readings) {
        IntFunction<BigDecimal> step =
                index -> readings.get(index).subtract(readings.get(index - 1)).abs();
        return Decimals.shortest(step.apply(1).max(step.apply(readings.size() - 1)));
    }
}
