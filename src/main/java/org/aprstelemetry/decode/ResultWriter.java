package org.aprstelemetry.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FastByteArrayOutputStream;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes results as one JSON document or as NDJSON. That is half the work of a request, so each chunk is turned into
 * JSON on another core while the next is decoded. Only the request's own thread waits for the client.
 */
final class ResultWriter {
    private static final int FIRST_BLOCK = 1 << 14;

    /** A chunk with very long names is written in halves, so that its JSON stays small enough to hold. */
    private static final int MOST_LABEL_CHARACTERS = 1 << 18;

    private final ObjectWriter json;
    private final boolean lines;
    private final OutputStream out;
    private @Nullable ForkJoinTask<FastByteArrayOutputStream> pending;

    ResultWriter(JsonMapper json, boolean lines, OutputStream out) {
        this.json = json.writerFor(Decoded.class)
                .withRootValueSeparator(lines ? "\n" : ",")
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
        this.lines = lines;
        this.out = out;
    }

    void write(List<DecodeRun.Result> chunk) throws IOException {
        if (chunk.size() > 1
                && chunk.stream().mapToInt(DecodeRun.Result::labelLength).sum() > MOST_LABEL_CHARACTERS) {
            write(chunk.subList(0, chunk.size() / 2));
            write(chunk.subList(chunk.size() / 2, chunk.size()));
            return;
        }
        ForkJoinTask<FastByteArrayOutputStream> before = pending;
        pending = ForkJoinTask.adapt(() -> serialise(chunk)).fork();
        if (before == null) {
            out.write((lines ? "" : "{\"results\":[").getBytes(UTF_8));
        } else {
            before.join().writeTo(out);
            out.write(lines ? '\n' : ',');
        }
    }

    /** Called only on success, so that half an answer never looks whole. */
    void finish() throws IOException {
        requireNonNull(pending).join().writeTo(out);
        out.write((lines ? "\n" : "]}\n").getBytes(UTF_8));
    }

    private FastByteArrayOutputStream serialise(List<DecodeRun.Result> chunk) {
        FastByteArrayOutputStream bytes = new FastByteArrayOutputStream(FIRST_BLOCK);
        try (SequenceWriter results = json.writeValues(bytes)) {
            chunk.forEach(result -> results.write(Decoded.of(result)));
        }
        return bytes;
    }
}
