package org.aprstelemetry.ingest.logfile;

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

    /** The next entries, up to so many lines or just past so many bytes; none at the end. */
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

    /** Entries that are already read. */
    static PacketSource of(List<LogEntry> entries) {
        Iterator<LogEntry> rest = entries.iterator();
        return () -> rest.hasNext() ? rest.next() : null;
    }

    /** One entry for each text, numbered from 1. A text is a line of a log, so it may have a time in front. */
    static PacketSource of(List<String> lines, LogOptions options) {
        return new LogReader(lines, options);
    }

    /** The packets of a log in any of the known shapes and encodings, read in constant memory. */
    static PacketSource of(InputStream log, LogOptions options) throws IOException {
        return new LogReader(new LineSplitter(LogEncodings.plain(log)), options);
    }
}
