package org.aprstelemetry.storage.definition;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Telemetry;
import org.jspecify.annotations.Nullable;

/** Validates and converts equations that a request gives as {@code [a, b, c]}. */
public final class EquationParser {
    private EquationParser() {}

    public static List<Equation> equations(String field, List<List<BigDecimal>> equations, CodecLimits limits) {
        if (equations.size() > Telemetry.ANALOG_CHANNELS) {
            throw new InvalidFieldException(field, equations, "at most five equations");
        }
        return IntStream.range(0, equations.size())
                .mapToObj(i -> equation(field + "[" + i + "]", equations.get(i), limits))
                .toList();
    }

    public static Equation equation(String field, @Nullable List<BigDecimal> abc, CodecLimits limits) {
        if (abc == null || abc.size() != 3) {
            throw new InvalidFieldException(field, abc, "three numbers [a, b, c], for a*v*v + b*v + c");
        }
        return new Equation(
                limits.check(field + "[0]", abc.get(0)),
                limits.check(field + "[1]", abc.get(1)),
                limits.check(field + "[2]", abc.get(2)));
    }
}
