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

    /** For what was accepted once, under whatever limits held then. */
    public static final CodecLimits NONE = new CodecLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    boolean allows(BigDecimal number) {
        long magnitude = (long) number.precision() - number.scale() - 1;
        return number.precision() <= digits && Math.abs(magnitude) <= exponent;
    }

    /** The number in its shortest form, or a refusal in the name of {@code field}. */
    public BigDecimal check(String field, @Nullable BigDecimal number) {
        if (number == null || !allows(number)) {
            throw new InvalidFieldException(
                    field, number, "a number of at most " + digits + " digits, with an exponent within ±" + exponent);
        }
        return Decimals.shortest(number);
    }
}
