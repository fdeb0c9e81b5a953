package org.aprstelemetry.translation.encode;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.channel.Unit;
import org.aprstelemetry.storage.definition.EquationParser;
import org.jspecify.annotations.Nullable;

/** Validates one channel of a request, and works out the equation of an ADC or of measured points. */
final class ChannelDesignParser {

    /** The highest count of this many bits is the last that two Base91 digits hold. */
    private static final int MAX_ADC_BITS = 13;

    private static final int MAX_POINTS = 1000;

    private final String field;
    private final CodecLimits limits;

    ChannelDesignParser(String field, CodecLimits limits) {
        this.field = field;
        this.limits = limits;
    }

    ChannelDesign parse(DesignRequest.ChannelRequest channel) {
        List<String> ways = new ArrayList<>();
        if (channel.min() != null || channel.max() != null) {
            ways.add("min or max");
        }
        Optional.ofNullable(channel.adc()).ifPresent(any -> ways.add("adc"));
        Optional.ofNullable(channel.points()).ifPresent(any -> ways.add("points"));
        Optional.ofNullable(channel.equation()).ifPresent(any -> ways.add("equation"));
        if (ways.size() > 1) {
            Object second = ways.get(1).equals("adc")
                    ? "{...}"
                    : ways.get(1).equals("points") ? channel.points() : channel.equation();
            throw new InvalidFieldException(
                    field + "." + ways.get(1), second, "left out when " + ways.get(0) + " is given");
        }
        if (channel.equation() != null) {
            Equation given = EquationParser.equation(field + ".equation", channel.equation(), limits);
            return new ChannelDesign.ByCounts(given, 0, Telemetry.MAX_BASE91, Telemetry.MAX_BASE91, List.of());
        }
        if (channel.adc() != null) {
            return adc(channel.adc(), requireNonNullElse(channel.unit(), ""));
        }
        return channel.points() != null ? points(channel.points()) : range(channel);
    }

    private ChannelDesign range(DesignRequest.ChannelRequest channel) {
        BigDecimal min = limits.check(
                field + ".min",
                InvalidFieldException.require(
                        field + ".min", channel.min(), "a number, unless an equation is given, or adc or points"));
        BigDecimal max = limits.check(field + ".max", channel.max());
        if (max.compareTo(min) <= 0) {
            throw new InvalidFieldException(field + ".max", max, "greater than min, which is " + min);
        }
        return new ChannelDesign.ByRange(min, max);
    }

    private ChannelDesign adc(DesignRequest.AdcRequest adc, String unit) {
        Integer bits = adc.bits();
        if (bits == null || bits < 1 || bits > MAX_ADC_BITS) {
            String remedy = bits == null || bits < 1
                    ? ""
                    : ", since two Base91 digits end at 8280. Shift each count right by " + (bits - MAX_ADC_BITS)
                            + ", and give " + MAX_ADC_BITS;
            throw new InvalidFieldException(field + ".adc.bits", bits, "from 1 to " + MAX_ADC_BITS + remedy);
        }
        BigDecimal volts = positive(".adc.referenceV", adc.referenceV())
                .multiply(positive(".adc.divider", requireNonNullElse(adc.divider(), BigDecimal.ONE)));
        BigDecimal fullScale =
                Unit.conversion("V", unit).orElse(Unit.Conversion.NONE).apply(volts, 1);
        int highest = (1 << bits) - 1;
        Equation exact = new Equation(
                BigDecimal.ZERO, fullScale.divide(BigDecimal.valueOf(highest), MathContext.DECIMAL64), BigDecimal.ZERO);
        return new ChannelDesign.ByCounts(exact, 0, highest, highest, List.of()).withoutNoise();
    }

    private BigDecimal positive(String part, @Nullable BigDecimal value) {
        BigDecimal checked = limits.check(field + part, value);
        if (checked.signum() <= 0) {
            throw new InvalidFieldException(field + part, value, "greater than 0");
        }
        return checked;
    }

    private ChannelDesign points(List<@Nullable List<BigDecimal>> given) {
        if (given.size() < 2 || given.size() > MAX_POINTS) {
            throw new InvalidFieldException(
                    field + ".points", given, "2 to " + MAX_POINTS + " pairs of a raw count and a value");
        }
        List<ChannelDesign.MeasuredPoint> points = IntStream.range(0, given.size())
                .mapToObj(i -> point(field + ".points[" + i + "]", given.get(i)))
                .sorted(comparing(ChannelDesign.MeasuredPoint::raw))
                .toList();
        return new ChannelDesign.ByCounts(
                        EquationFitter.fit(field + ".points", given, points),
                        points.get(0).raw().setScale(0, RoundingMode.FLOOR).intValue(),
                        points.get(points.size() - 1)
                                .raw()
                                .setScale(0, RoundingMode.CEILING)
                                .intValue(),
                        Telemetry.MAX_BASE91,
                        points)
                .withoutNoise();
    }

    private ChannelDesign.MeasuredPoint point(String name, @Nullable List<BigDecimal> pair) {
        if (pair == null || pair.size() != 2) {
            throw new InvalidFieldException(
                    name, pair, "two numbers: a raw count and the value that was measured with it");
        }
        BigDecimal raw = limits.check(name + "[0]", pair.get(0));
        if (raw.signum() < 0 || raw.compareTo(BigDecimal.valueOf(Telemetry.MAX_BASE91)) > 0) {
            throw new InvalidFieldException(name + "[0]", raw, "a raw count from 0 to " + Telemetry.MAX_BASE91);
        }
        return new ChannelDesign.MeasuredPoint(raw, limits.check(name + "[1]", pair.get(1)));
    }
}
