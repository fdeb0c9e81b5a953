package org.aprstelemetry.ingest.logfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;

/** What must hold for any file. Jazzer calls this, and so do the tests. */
public final class LogFuzzer {
    private LogFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) throws IOException {
        read(file, LogOptions.NONE);
        read(
                file,
                new LogOptions(
                        ZoneId.of("America/Chicago"), LogOptions.DateOrder.MDY, LocalDate.of(2024, 11, 3), null));
    }

    private static void read(byte[] file, LogOptions options) throws IOException {
        PacketSource source = PacketSource.of(new ByteArrayInputStream(file), options);
        for (LogEntry entry = source.next(); entry != null; entry = source.next()) {
            assertThat(entry.line()).isBetween(1L, (long) file.length);
            assertThat(entry.packet().length).isBetween(entry.error() == null ? 1 : 0, LogEntry.MAX_LINE_BYTES);
        }
    }
}
