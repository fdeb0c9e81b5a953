package org.aprstelemetry.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes the compact binary form of summaries and readings, which {@link BinaryReader} reads. */
public final class BinaryWriter {
    /** A ByteArrayOutputStream would take a lock for each byte. */
    private byte[] buffer = new byte[64];

    private int length;

    /** Writes a signed number. Zigzag encoding keeps small negative numbers short too. */
    public BinaryWriter number(long value) {
        return unsigned(zigzag(value));
    }

    /** Writes a varint: seven bits in each byte, lowest first, with the top bit set in all bytes but the last. */
    public BinaryWriter unsigned(long value) {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            oneByte((int) rest | 0x80);
        }
        return oneByte((int) rest);
    }

    public BinaryWriter oneByte(int value) {
        if (length == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * length);
        }
        buffer[length++] = (byte) value;
        return this;
    }

    public static long zigzag(long value) {
        return (value << 1) ^ (value >> 63);
    }

    /** Writes a double. Its low bytes are often zero, so reversing the bytes makes the varint shorter. */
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
        for (byte each : bytes) {
            oneByte(each);
        }
        return this;
    }

    public <T> BinaryWriter list(Collection<T> values, Consumer<T> each) {
        number(values.size());
        values.forEach(each);
        return this;
    }

    public byte[] bytes() {
        return Arrays.copyOf(buffer, length);
    }
}
