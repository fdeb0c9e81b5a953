package org.aprstelemetry.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link BinaryWriter} wrote. */
public final class BinaryReader {
    private final byte[] bytes;
    private int position;

    public BinaryReader(byte[] bytes) {
        this.bytes = bytes;
    }

    public boolean hasMore() {
        return position < bytes.length;
    }

    public long number() {
        return fromZigzag(unsigned());
    }

    public long unsigned() {
        long value = 0;
        byte next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = bytes[position++];
            value |= (long) (next & 0x7F) << shift;
        }
        return value;
    }

    public int oneByte() {
        return bytes[position++] & 0xFF;
    }

    public static long fromZigzag(long value) {
        return (value >>> 1) ^ -(value & 1);
    }

    public double real() {
        return Double.longBitsToDouble(Long.reverseBytes(number()));
    }

    public BigDecimal decimal() {
        int head = (int) number();
        return (head & 1) == 0
                ? BigDecimal.valueOf(number(), head >> 1)
                : new BigDecimal(new BigInteger(text()), head >> 1);
    }

    public String text() {
        int length = (int) number();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    public <T> List<T> list(Supplier<T> each) {
        int count = (int) number();
        List<T> values = new ArrayList<>(count);
        while (values.size() < count) {
            values.add(each.get());
        }
        return values;
    }
}
