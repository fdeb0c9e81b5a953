package org.aprstelemetry.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.platform.spool.Spool;

/** The packets of the stations that share one lock, kept in a temporary file until a lane writes them. */
final class SpooledPackets implements Closeable {
    /** What a packet takes of the heap besides its bytes, once it is read back. */
    private static final int OVERHEAD_BYTES = 144;

    /** A record in the file has the index, the line, the time, two flags and two lengths, besides the key and the packet. */
    private static final int FIXED_BYTES = 3 * Long.BYTES + 2 + 2 * Short.BYTES;

    private static final int WRITE_BYTES = 1 << 15;

    private final Spool spool = new Spool();
    private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream();
    private int fileBytes;
    private long heapBytes;
    private boolean diskIsFull;

    void add(UndecodedPacket packet) {
        byte[] key = packet.key().getBytes(UTF_8);
        byte[] record = ByteBuffer.allocate(FIXED_BYTES + key.length + packet.raw().length)
                .putLong(packet.index())
                .putLong(packet.line())
                .putShort((short) key.length)
                .put(key)
                .putLong(packet.receivedAt())
                .put(requireNonNullElse(packet.timing().code(), (short) 0).byteValue())
                .put((byte) (packet.zoneAssumed() ? 1 : 0))
                .putShort((short) packet.raw().length)
                .put(packet.raw())
                .array();
        unwritten.writeBytes(record);
        fileBytes += record.length;
        heapBytes += packet.raw().length + OVERHEAD_BYTES;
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

    /** Whether further packets stay in memory, because the disk had no room. */
    boolean isDiskFull() {
        return diskIsFull;
    }

    void forEach(Consumer<UndecodedPacket> reader) throws IOException {
        InputStream all = new SequenceInputStream(spool.read(), new ByteArrayInputStream(unwritten.toByteArray()));
        for (ByteBuffer in = ByteBuffer.wrap(IOUtils.toByteArray(all, fileBytes)); in.hasRemaining(); ) {
            reader.accept(new UndecodedPacket(
                    in.getLong(),
                    in.getLong(),
                    new String(bytes(in), UTF_8),
                    in.getLong(),
                    TimeSource.of(in.get()),
                    in.get() == 1,
                    bytes(in)));
        }
    }

    @Override
    public void close() {
        spool.close();
    }

    private static byte[] bytes(ByteBuffer in) {
        byte[] bytes = new byte[in.getShort()];
        in.get(bytes);
        return bytes;
    }
}
