package org.aprstelemetry.translation.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.aprstelemetry.codec.Notice;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes results as one JSON document or as NDJSON. That is half the work of a request, so each chunk is turned into
 * JSON on another core while the next is decoded. Only the request's own thread waits for the client.
 */
final class DecodeResponseWriter {
    private static final int USUAL_BYTES = 480;

    /** A chunk with very long names is written in halves, so that its JSON stays small enough to hold. */
    private static final int MOST_LABEL_CHARACTERS = 1 << 18;

    /** With a few chunks between them, neither core waits each time the other is interrupted. */
    private static final int MOST_PENDING = 3;

    private final ObjectWriter json;
    private final boolean lines;
    private final OutputStream out;
    private final List<Notice> warnings;
    private final String warningsField;
    private final Deque<ForkJoinTask<ByteArrayOutputStream>> pending = new ArrayDeque<>();
    private boolean begun;

    DecodeResponseWriter(JsonMapper json, boolean lines, List<Notice> warnings, OutputStream out) {
        this.warnings = warnings;
        this.warningsField = warnings.isEmpty() ? "" : "\"warnings\":" + json.writeValueAsString(warnings) + ",";
        this.json = json.writerFor(DecodedLine.class)
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .withRootValueSeparator(lines ? "\n" : ",");
        this.lines = lines;
        this.out = out;
    }

    void write(List<LogDecoder.Result> chunk) throws IOException {
        if (chunk.size() > 1
                && chunk.stream().mapToInt(LogDecoder.Result::labelLength).sum() > MOST_LABEL_CHARACTERS) {
            write(chunk.subList(0, chunk.size() / 2));
            write(chunk.subList(chunk.size() / 2, chunk.size()));
            return;
        }
        // NDJSON has no place for the warnings of the request but its first line.
        List<Notice> ofFirst = lines && !begun ? warnings : List.of();
        pending.add(ForkJoinTask.adapt(() -> serialise(chunk, ofFirst)).fork());
        if (!begun) {
            out.write((lines ? "" : "{" + warningsField + "\"results\":[").getBytes(UTF_8));
            begun = true;
        }
        sendAllBut(MOST_PENDING);
    }

    /** Called only on success, so that half an answer never looks whole. */
    void finish() throws IOException {
        sendAllBut(1);
        pending.remove().join().writeTo(out);
        out.write((lines ? "\n" : "]}\n").getBytes(UTF_8));
    }

    private void sendAllBut(int last) throws IOException {
        while (pending.size() > last) {
            pending.remove().join().writeTo(out);
            out.write(lines ? '\n' : ',');
        }
    }

    private ByteArrayOutputStream serialise(List<LogDecoder.Result> chunk, List<Notice> ofFirst) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(chunk.size() * USUAL_BYTES);
        try (SequenceWriter values = json.writeValues(bytes)) {
            for (int i = 0; i < chunk.size(); i++) {
                values.write(DecodedLine.of(chunk.get(i), i == 0 ? ofFirst : List.of()));
            }
        }
        return bytes;
    }
}
