package org.aprstelemetry.logfile;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packets in the order that a log or a request holds them. */
@FunctionalInterface
public interface PacketSource {

    /** The next entry, or null at the end. */
    @Nullable
    LogEntry next() throws IOException;

    /** One entry for each text, numbered from 1. A text is a line of a log, so it may have a time in front. */
    static PacketSource of(List<String> lines, LogOptions options) {
        return new LogReader(lines, options);
    }

    /** The packets of a log in any of the known shapes and encodings, read in constant memory. */
    static PacketSource of(InputStream log, LogOptions options) throws IOException {
        return new LogReader(new LineSplitter(Encodings.plain(log)), options);
    }
}
