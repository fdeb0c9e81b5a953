package org.aprstelemetry.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes a summary as bytes, with small numbers in few. {@link BinaryReader} reads them. */
public final class BinaryWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public BinaryWriter number(long value) {
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
        return this;
    }

    /** A double's last bytes are mostly zero, so they come first. */
    public BinaryWriter real(double value) {
        return number(Long.reverseBytes(Double.doubleToLongBits(value)));
    }

    public BinaryWriter decimal(BigDecimal value) {
        BigInteger digits = value.unscaledValue();
        boolean small = digits.bitLength() < Long.SIZE;
        number(2L * value.scale() + (small ? 0 : 1));
        return small ? number(digits.longValue()) : text(digits.toString());
    }

    public BinaryWriter text(String value) {
        byte[] bytes = value.getBytes(UTF_8);
        number(bytes.length);
        out.writeBytes(bytes);
        return this;
    }

    public <T> BinaryWriter list(Collection<T> values, Consumer<T> each) {
        number(values.size());
        values.forEach(each);
        return this;
    }

    public byte[] bytes() {
        return out.toByteArray();
    }
}
