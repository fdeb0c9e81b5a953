package org.aprstelemetry.ingest.upload;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.platform.spool.Spool;
import org.jspecify.annotations.Nullable;

/** The packets of one request, read file by file. Each file has its own log format and line numbers. */
public final class LogUpload implements PacketSource, Closeable {

    private final List<InputStream> files;
    private final IOFunction<InputStream, PacketSource> reader;
    private final @Nullable String fileNames;
    private PacketSource current;
    private int opened;

    LogUpload(
            PacketSource first,
            List<InputStream> files,
            @Nullable String fileNames,
            IOFunction<InputStream, PacketSource> reader) {
        this.fileNames = fileNames;
        this.current = first;
        this.files = files;
        this.reader = reader;
    }

    /** The names of a form's files, or nothing if the request is no form. */
    public Optional<String> fileNames() {
        return Optional.ofNullable(fileNames);
    }

    /** Buffers the whole body. Responding to a client that is still sending, and not reading, would deadlock. */
    public void receiveInFull() throws IOException {
        for (int i = 0; i < files.size(); i++) {
            files.set(i, Spool.readAhead(files.get(i), Long.MAX_VALUE));
        }
    }

    @Override
    public @Nullable LogEntry next() throws IOException {
        LogEntry entry = current.next();
        while (entry == null && opened < files.size()) {
            current = reader.apply(files.get(opened++));
            entry = current.next();
        }
        return entry;
    }

    @Override
    public void close() {
        files.forEach(IOUtils::closeQuietly);
    }
}
