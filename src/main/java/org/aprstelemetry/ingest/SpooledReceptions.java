package org.aprstelemetry.ingest;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.platform.spool.Spool;
import org.aprstelemetry.storage.reception.Reception;

/** The receptions of the stations that share one lock, kept in a temporary file until a lane writes them. */
final class SpooledReceptions implements Closeable {
    /** What a reception takes of the heap besides its packet, once it is read back. */
    private static final int OVERHEAD_BYTES = 72;

    private static final int WRITE_BYTES = 1 << 15;

    private final Spool spool = new Spool();
    private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(unwritten);
    private int count;
    private long heapBytes;
    private boolean diskIsFull;

    void add(Reception reception) throws IOException {
        out.writeUTF(reception.key());
        out.writeLong(reception.receivedAt());
        out.writeByte(requireNonNullElse(reception.timing().code(), 0));
        out.writeShort(reception.raw().length);
        out.write(reception.raw());
        count++;
        heapBytes += reception.raw().length + OVERHEAD_BYTES;
        if (unwritten.size() >= WRITE_BYTES && !diskIsFull) {
            diskIsFull = !spool.offer(unwritten.toByteArray(), 0, unwritten.size());
            if (!diskIsFull) {
                unwritten.reset();
            }
        }
    }

    long heapBytes() {
        return heapBytes;
    }

    /** Whether further receptions stay in memory, because the disk had no room. */
    boolean isDiskFull() {
        return diskIsFull;
    }

    void readInto(LaneBatch batch) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(
                new SequenceInputStream(spool.read(), new ByteArrayInputStream(unwritten.toByteArray())), WRITE_BYTES));
        for (int i = 0; i < count; i++) {
            String key = in.readUTF();
            long receivedAt = in.readLong();
            TimeSource timing = TimeSource.of(in.readByte());
            byte[] raw = new byte[in.readUnsignedShort()];
            in.readFully(raw);
            batch.add(key, receivedAt, timing, raw);
        }
    }

    @Override
    public void close() {
        spool.close();
    }
}
