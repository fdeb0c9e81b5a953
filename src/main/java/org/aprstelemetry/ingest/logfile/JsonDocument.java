package org.aprstelemetry.ingest.logfile;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;

/** Reads JSON that does not fit on a line, such as an indented array of records, as one line for each packet. */
final class JsonDocument implements LineSource {
    private static final Pattern START = Pattern.compile("(?:\u00EF\u00BB\u00BF)?\\s*(?:[\\[{]\\s*){1,2}(?:\"|$)");

    /** How the first line of a document ends. A line of JSON lines ends in a closing bracket, or a comma after one. */
    private static final Pattern OPEN_END = Pattern.compile("(?:[\\[{]|[^}\\]],|^[^{]*\\[.*},?)\\s*$", Pattern.DOTALL);

    private final JsonParser parser;
    private final JsonPackets packets;
    private final Deque<LogLine> ready = new ArrayDeque<>();
    private boolean ended;

    JsonDocument(InputStream in, TimeParser times) throws IOException {
        try {
            this.parser = JsonPackets.LENIENT.createParser(ObjectReadContext.empty(), in);
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
        this.packets = new JsonPackets(parser, times);
    }

    /** Looks at the first line without consuming it. The stream must support marks. */
    static boolean startsAt(InputStream in) throws IOException {
        in.mark(LogEntry.MAX_LINE_BYTES + 1);
        StringBuilder line = new StringBuilder();
        boolean blank = true;
        for (int c = in.read(); c >= 0 && (blank || (c != '\n' && c != '\r')); c = in.read()) {
            blank &= c <= ' ';
            if (line.append((char) c).length() > LogEntry.MAX_LINE_BYTES) {
                break;
            }
        }
        in.reset();
        return START.matcher(line).lookingAt()
                && (line.length() > LogEntry.MAX_LINE_BYTES
                        || OPEN_END.matcher(line).find());
    }

    @Override
    public @Nullable LogLine next() throws IOException {
        while (ready.isEmpty() && !ended) {
            try {
                ended = !packets.advance();
                ready.addAll(packets.take());
            } catch (JacksonIOException e) {
                throw e.getCause();
            } catch (JacksonException e) {
                ended = true;
                ready.addAll(packets.take());
                ready.add(LogLine.of(parser.currentLocation().getLineNr(), "")
                        .withError(new Notice(
                                "invalid-json",
                                "The JSON is malformed or cut short here, so what follows was not read")));
            }
        }
        return ready.poll();
    }
}
