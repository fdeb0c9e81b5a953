package org.aprstelemetry.codec;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;

/** Turns a raw value v into a reading, {@code a*v*v + b*v + c}, exactly in decimal. */
public record Equation(BigDecimal a, BigDecimal b, BigDecimal c) {

    public static final Equation IDENTITY = new Equation(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ZERO);

    public Equation {
        a = Decimals.shortest(a);
        b = Decimals.shortest(b);
        c = Decimals.shortest(c);
    }

    public BigDecimal apply(BigDecimal raw) {
        return Decimals.shortest(exact(raw));
    }

    /** The reading with all the decimals that the coefficients give it, trailing zeros included. */
    public BigDecimal exact(BigDecimal raw) {
        BigDecimal slope = a.signum() == 0 ? b : a.multiply(raw).add(b);
        return slope.multiply(raw).add(c);
    }

    public List<BigDecimal> coefficients() {
        return List.of(a, b, c);
    }

    /** The coefficients as {@code EQNS.} writes them. A zero before the point is dropped to save message space. */
    @Override
    public String toString() {
        return coefficients().stream()
                .map(BigDecimal::toPlainString)
                .map(text -> text.startsWith("0.") ? text.substring(1) : text.replace("-0.", "-."))
                .collect(joining(","));
    }
}
