package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** The lines of a log, before any {@link LogShape} has seen them. */
@FunctionalInterface
interface LineSource {
    /** The next line, or null at the end. */
    @Nullable
    LogLine next() throws IOException;

    /** Each string is one line, with or without its line end. */
    static LineSource of(List<String> texts) {
        ListIterator<String> rest = texts.listIterator();
        return () -> {
            if (!rest.hasNext()) {
                return null;
            }
            String text = Whitespace.stripLineEnd(rest.next());
            return LogLine.of(rest.nextIndex(), new String(text.getBytes(UTF_8), ISO_8859_1));
        };
    }
}
