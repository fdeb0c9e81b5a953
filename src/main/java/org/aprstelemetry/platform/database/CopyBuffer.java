package org.aprstelemetry.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.Instant;
import java.util.stream.Stream;
import org.aprstelemetry.model.Micros;
import org.jspecify.annotations.Nullable;
import org.postgresql.copy.CopyIn;
import org.postgresql.core.Oid;
import org.postgresql.util.ByteConverter;

/** Encodes rows in the binary format of PostgreSQL's {@code COPY}. */
public final class CopyBuffer {

    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1);
    private static final long POSTGRES_EPOCH = Micros.of(Instant.parse("2000-01-01T00:00:00Z"));

    /** Data is sent in chunks of this size, so that the server processes one while the next is filled. */
    private static final int CHUNK_BYTES = 1 << 15;

    /** Spare space for one row. Only an array column can need more, and it grows the buffer itself. */
    private static final int ROW_BYTES = 1 << 15;

    private ByteBuffer buffer = ByteBuffer.allocate(CHUNK_BYTES + ROW_BYTES).put(HEADER);

    CopyBuffer() {}

    public CopyBuffer time(@Nullable Instant time) {
        return time == null ? absent() : int8(Micros.of(time) - POSTGRES_EPOCH);
    }

    public CopyBuffer int8(long value) {
        buffer.putInt(Long.BYTES).putLong(value);
        return this;
    }

    public CopyBuffer int4(@Nullable Integer value) {
        if (value == null) {
            return absent();
        }
        buffer.putInt(Integer.BYTES).putInt(value);
        return this;
    }

    public CopyBuffer int2(@Nullable Number value) {
        if (value == null) {
            return absent();
        }
        buffer.putInt(Short.BYTES).putShort(value.shortValue());
        return this;
    }

    public CopyBuffer float8(@Nullable Double value) {
        return value == null ? absent() : int8(Double.doubleToLongBits(value));
    }

    public CopyBuffer bool(@Nullable Boolean value) {
        if (value == null) {
            return absent();
        }
        buffer.putInt(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public CopyBuffer numeric(@Nullable BigDecimal value) {
        return value == null ? absent() : bytes(ByteConverter.numeric(value));
    }

    public CopyBuffer text(@Nullable String value) {
        return bytes(value == null ? null : value.getBytes(UTF_8));
    }

    public CopyBuffer bytes(byte @Nullable [] value) {
        if (value == null) {
            return absent();
        }
        buffer.putInt(value.length).put(value);
        return this;
    }

    public CopyBuffer int8Array(Long @Nullable [] values) {
        if (values == null) {
            return absent();
        }
        int length = 5 * Integer.BYTES + values.length * (Integer.BYTES + Long.BYTES);
        if (buffer.remaining() < length + ROW_BYTES / 2) {
            buffer = ByteBuffer.allocate(buffer.capacity() + length).put(buffer.flip());
        }
        // The length, then: one dimension, no nulls, the elements' type, their count and the first index.
        buffer.putInt(length);
        buffer.putInt(1).putInt(0).putInt(Oid.INT8).putInt(values.length).putInt(1);
        Stream.of(values).forEach(this::int8);
        return this;
    }

    public CopyBuffer absent(int columns) {
        for (int i = 0; i < columns; i++) {
            absent();
        }
        return this;
    }

    private CopyBuffer absent() {
        buffer.putInt(-1);
        return this;
    }

    CopyBuffer begin(int width) {
        buffer.putShort((short) width);
        return this;
    }

    void sendIfFull(CopyIn copy) throws SQLException {
        if (buffer.position() >= CHUNK_BYTES) {
            send(copy);
        }
    }

    void finish(CopyIn copy) throws SQLException {
        begin(-1).send(copy);
    }

    private void send(CopyIn copy) throws SQLException {
        copy.writeToCopy(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
