package org.aprstelemetry.ingest;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.platform.PartialFailureException;
import org.aprstelemetry.platform.web.ProblemException;
import org.aprstelemetry.storage.origin.Gateway;
import org.aprstelemetry.storage.origin.GatewayTokenService;
import org.aprstelemetry.storage.origin.Origin;
import org.aprstelemetry.storage.origin.OriginService;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.TransactionException;

/** Stores a whole log, as an import if it has a name, and says what was stored if it fails part-way. */
@Service
final class ImportService {
    private static final int MAX_NAME_LENGTH = 200;

    private final IngestService ingest;
    private final OriginService origins;
    private final GatewayTokenService tokens;

    ImportService(IngestService ingest, OriginService origins, GatewayTokenService tokens) {
        this.tokens = tokens;
        this.ingest = ingest;
        this.origins = origins;
    }

    static String checkedName(String name) {
        if (name.isBlank() || !name.equals(nameOfFile(name))) {
            throw new InvalidFieldException(
                    "import", name, "a name of 1 to " + MAX_NAME_LENGTH + " characters, on one line");
        }
        return name;
    }

    /** A file's name was not chosen for this purpose, so it is made to fit rather than refused. */
    static String nameOfFile(String file) {
        return file.codePoints()
                .limit(MAX_NAME_LENGTH)
                .map(c -> Character.isISOControl(c) ? ' ' : c)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** Returns once everything is committed. A failure after a commit, or of an import, is a {@link PartialFailureException}. */
    IngestResult store(PacketSource log, @Nullable String name, LongConsumer onProgress) throws IOException {
        IngestResultBuilder result = name == null
                ? new IngestResultBuilder(Origin.NONE, false)
                : new IngestResultBuilder(origins.beginImport(name), true);
        store(new ReadablePart(log, () -> {}), result, () -> {
            if (result.isImport()) {
                origins.recordStations(result.origin(), result.stationCount());
            }
            onProgress.accept(result.committed());
        });
        return result.isImport() ? finish(result) : result.result();
    }

    /** Stores what a gateway has heard. An upload can outlast its token, so that is checked again for each batch of lines. */
    IngestResult store(PacketSource log, Gateway gateway) throws IOException {
        IngestResultBuilder result = new IngestResultBuilder(gateway.origin(), false);
        Runnable checkToken = () -> {
            if (tokens.isRevoked(gateway)) {
                throw new ProblemException(HttpStatus.FORBIDDEN, "The token has been revoked");
            }
        };
        store(new ReadablePart(log, checkToken), result, () -> {});
        return result.result();
    }

    private void store(ReadablePart readable, IngestResultBuilder result, Runnable onProgress) throws IOException {
        try {

            ingest.store(readable, result, onProgress);
            readable.throwIfCutShort();
        } catch (IOException | RuntimeException e) {
            if (!result.isImport() && result.committed() == 0) {
                throw e;
            }
            throw cutShort(result, e);
        }
    }

    /** A file that gave nothing to store leaves no import behind. */
    private IngestResult finish(IngestResultBuilder result) {
        origins.finish(result.origin(), Origin.State.DONE, result.stationCount());
        if (origins.findImport(result.origin())
                .filter(done -> done.packets() + done.added() > 0)
                .isEmpty()) {
            origins.delete(result.origin());
            return result.result().withoutImport();
        }
        return result.result();
    }

    private PartialFailureException cutShort(IngestResultBuilder result, Exception failure) {
        long stored = result.committed();
        String outcome = "Before that, " + stored + (stored == 1 ? " packet was" : " packets were") + " stored";
        if (!result.isImport()) {
            return new PartialFailureException(outcome, Map.of("packets", stored), failure);
        }
        try {
            origins.finish(result.origin(), Origin.State.CUT_SHORT, result.stationCount());
        } catch (DataAccessException | TransactionException alsoFailed) {
            // The import is listed as cut short all the same, since no instance is running it.
            failure.addSuppressed(alsoFailed);
        }
        return new PartialFailureException(
                outcome + " as import " + result.origin(),
                Map.of("packets", stored, "import", result.origin()),
                failure);
    }

    /** Ends a log where it can no longer be read, so that the lines before that are stored. */
    private static final class ReadablePart implements PacketSource {
        private final PacketSource log;
        private final Runnable beforeStoring;
        private @Nullable IOException failure;

        ReadablePart(PacketSource log, Runnable beforeStoring) {
            this.log = log;
            this.beforeStoring = beforeStoring;
        }

        @Override
        public List<LogEntry> next(int lines, int bytes) throws IOException {
            List<LogEntry> batch = PacketSource.super.next(lines, bytes);
            if (!batch.isEmpty()) {
                beforeStoring.run();
            }
            return batch;
        }

        @Override
        public @Nullable LogEntry next() {
            try {
                return failure == null ? log.next() : null;
            } catch (IOException e) {
                failure = e;
                return null;
            }
        }

        void throwIfCutShort() throws IOException {
            if (failure != null) {
                throw failure;
            }
        }
    }
}
