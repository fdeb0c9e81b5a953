package org.aprstelemetry.ingest.logfile;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packets in the order that a log or a request holds them. */
@FunctionalInterface
public interface PacketSource {

    /** The next entry, or null at the end. */
    @Nullable
    LogEntry next() throws IOException;

    /** Reads up to {@code lines} entries, stopping once they total {@code bytes}. The list is empty at the end. */
    default List<LogEntry> next(int lines, int bytes) throws IOException {
        List<LogEntry> entries = new ArrayList<>();
        int room = bytes;
        while (entries.size() < lines && room > 0) {
            LogEntry entry = next();
            if (entry == null) {
                break;
            }
            entries.add(entry);
            room -= entry.packet().length;
        }
        return entries;
    }

    /** A source of entries that are already in memory. */
    static PacketSource of(List<LogEntry> entries) {
        Iterator<LogEntry> rest = entries.iterator();
        return () -> rest.hasNext() ? rest.next() : null;
    }

    /** Reads each string as a line of a log, numbered from 1, so a packet may have a timestamp in front. */
    static PacketSource of(List<String> lines, LogOptions options) {
        return new LogReader(LineSource.of(lines), options, new TimeParser(options), false);
    }

    /** The packets of a log in any of the known shapes and encodings, read in constant memory. */
    static PacketSource of(InputStream log, LogOptions options) throws IOException {
        InputStream text = new BufferedInputStream(LogEncodings.withoutUtf16(log));
        TimeParser times = new TimeParser(options);
        LineSource lines = JsonDocument.startsAt(text)
                ? new JsonDocument(text, times)
                : new NonLogDetector(new LineSplitter(text));
        return new LogReader(lines, options, times, true);
    }
}
