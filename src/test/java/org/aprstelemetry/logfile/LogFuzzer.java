package org.aprstelemetry.logfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;

/** What must hold for any file. Jazzer calls this, and so do the tests. */
public final class LogFuzzer {
    private LogFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) throws IOException {
        PacketSource source = PacketSource.of(new ByteArrayInputStream(file), LogOptions.NONE);
        for (LogEntry entry = source.next(); entry != null; entry = source.next()) {
            assertThat(entry.line()).isBetween(1L, (long) file.length);
            assertThat(entry.packet().length).isBetween(1, LogEntry.LONGEST);
        }
    }
}
