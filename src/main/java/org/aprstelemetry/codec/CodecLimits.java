package org.aprstelemetry.codec;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Bounds that keep a hostile packet cheap.
 *
 * @param nesting how many third-party headers may wrap a packet
 * @param digits the most significant digits in a coefficient or value
 * @param exponent the largest power of ten, up or down, in a coefficient or value
 */
public record CodecLimits(int nesting, int digits, int exponent) {

    public static final CodecLimits DEFAULT = new CodecLimits(4, 24, 24);

    /** No limits. Stored data was checked when it arrived, and must stay readable if the limits are lowered. */
    public static final CodecLimits NONE = new CodecLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    boolean allows(BigDecimal number) {
        long magnitude = (long) number.precision() - number.scale() - 1;
        return number.precision() <= digits && Math.abs(magnitude) <= exponent;
    }

    /** Returns the number without trailing zeros. Throws, naming {@code field}, if it is null or over a limit. */
    public BigDecimal check(String field, @Nullable BigDecimal number) {
        if (number == null || !allows(number)) {
            throw new InvalidFieldException(
                    field, number, "a number of at most " + digits + " digits, with an exponent within ±" + exponent);
        }
        return Decimals.shortest(number);
    }
}
