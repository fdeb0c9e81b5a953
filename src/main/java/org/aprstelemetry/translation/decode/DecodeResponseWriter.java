package org.aprstelemetry.translation.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.aprstelemetry.codec.DeviceTable;
import org.aprstelemetry.codec.Notice;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes results as one JSON document or as NDJSON. Serialising is half the work of a request, so each chunk is
 * serialised on another core while the next is decoded. Only the request's own thread waits for the client.
 */
final class DecodeResponseWriter {
    private static final int TYPICAL_RESULT_BYTES = 480;

    /** A chunk with more label text than this is split in half, to limit the memory that its JSON takes. */
    private static final int MAX_LABEL_CHARACTERS = 1 << 18;

    /** Buffering a few chunks keeps the decoding and serialising threads from stalling whenever the other pauses. */
    private static final int MAX_PENDING_CHUNKS = 3;

    private final ObjectWriter json;
    private final DeviceTable devices;
    private final boolean ndjson;
    private final OutputStream out;
    private final List<Notice> warnings;
    private final String warningsField;
    private final Deque<ForkJoinTask<ByteArrayOutputStream>> pending = new ArrayDeque<>();
    private boolean started;

    DecodeResponseWriter(
            JsonMapper json, DeviceTable devices, boolean ndjson, List<Notice> warnings, OutputStream out) {
        this.warnings = warnings;
        this.warningsField = warnings.isEmpty() ? "" : "\"warnings\":" + json.writeValueAsString(warnings) + ",";
        this.json = json.writerFor(DecodedLine.class)
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .withRootValueSeparator(ndjson ? "\n" : ",");
        this.devices = devices;
        this.ndjson = ndjson;
        this.out = out;
    }

    void write(List<LogDecoder.Result> chunk) throws IOException {
        if (chunk.size() > 1
                && chunk.stream().mapToInt(LogDecoder.Result::labelLength).sum() > MAX_LABEL_CHARACTERS) {
            write(chunk.subList(0, chunk.size() / 2));
            write(chunk.subList(chunk.size() / 2, chunk.size()));
            return;
        }
        // NDJSON has no enclosing object, so the request's warnings go on its first line.
        List<Notice> extraWarnings = ndjson && !started ? warnings : List.of();
        pending.add(ForkJoinTask.adapt(() -> serialise(chunk, extraWarnings)).fork());
        if (!started) {
            out.write((ndjson ? "" : "{" + warningsField + "\"results\":[").getBytes(UTF_8));
            started = true;
        }
        sendAllBut(MAX_PENDING_CHUNKS);
    }

    /** Call this only on success, so that a truncated response never looks complete. */
    void finish() throws IOException {
        sendAllBut(1);
        pending.remove().join().writeTo(out);
        out.write((ndjson ? "\n" : "]}\n").getBytes(UTF_8));
    }

    private void sendAllBut(int keep) throws IOException {
        while (pending.size() > keep) {
            pending.remove().join().writeTo(out);
            out.write(ndjson ? '\n' : ',');
        }
    }

    private ByteArrayOutputStream serialise(List<LogDecoder.Result> chunk, List<Notice> extraWarnings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(chunk.size() * TYPICAL_RESULT_BYTES);
        try (SequenceWriter values = json.writeValues(bytes)) {
            for (int i = 0; i < chunk.size(); i++) {
                values.write(DecodedLine.of(chunk.get(i), devices, i == 0 ? extraWarnings : List.of()));
            }
        }
        return bytes;
    }
}
