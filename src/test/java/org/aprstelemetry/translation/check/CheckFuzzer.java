package org.aprstelemetry.translation.check;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.LogOptions;
import org.aprstelemetry.ingest.logfile.PacketSource;

/** What must hold for the check of any log. Jazzer calls this, and so do the tests. */
public final class CheckFuzzer {

    private CheckFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) throws IOException {
        PacketCheck check = new PacketCheck(new PacketDecoder(CodecLimits.DEFAULT));
        PacketSource log = PacketSource.of(new ByteArrayInputStream(file), LogOptions.NONE);
        for (LogEntry entry = log.next(); entry != null; entry = log.next()) {
            check.add(entry);
        }
        assertThat(check.findings())
                .isSortedAccordingTo(comparing(Finding::severity))
                .allMatch(finding -> finding.count() > 0);
    }
}
