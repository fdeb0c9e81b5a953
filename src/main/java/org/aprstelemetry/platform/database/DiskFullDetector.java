package org.aprstelemetry.platform.database;

import java.io.File;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aprstelemetry.platform.DataDirectory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Recognises that a failure was caused by a full disk, even when the only symptom is a database outage. */
@Component
public final class DiskFullDetector {
    private static final Logger LOG = LoggerFactory.getLogger(DiskFullDetector.class);
    private static final String DISK_FULL = "53100";

    /** The embedded server stops when it has no space for a WAL segment, and needs space for two to recover. */
    private static final long MIN_FREE_BYTES = 32 << 20;

    /** For this long after a disk-full error, an outage is blamed on the disk. Also the interval between log lines. */
    private static final Duration ERROR_MEMORY = Duration.ofMinutes(1);

    private final DataDirectory data;
    private final Clock clock;
    private volatile Instant lastError = Instant.EPOCH;
    private Instant lastLogged = Instant.EPOCH;

    DiskFullDetector(DataDirectory data, Clock clock) {
        this.data = data;
        this.clock = clock;
    }

    /** Returns a message if a full disk caused the failure, and logs that message at most once a minute. */
    public Optional<String> explain(Throwable failure) {
        Instant now = clock.instant();
        boolean explicit = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(DiskFullDetector::isDiskFullError);
        if (explicit) {
            lastError = now;
        }
        boolean full = explicit
                || (DatabaseErrors.isOutage(failure)
                        && (isFull() || lastError.plus(ERROR_MEMORY).isAfter(now)));
        return full ? Optional.of(report()) : Optional.empty();
    }

    /** Whether the disk of the embedded database is full. Always false with an external database. */
    boolean isFull() {
        File home = data.resolve("postgres").toFile();
        return data.holdsDatabase() && home.getTotalSpace() > 0 && home.getUsableSpace() < MIN_FREE_BYTES;
    }

    synchronized String report() {
        Instant now = clock.instant();
        String message = "The disk is full; storing goes on by itself once there is room again";
        if (lastLogged.plus(ERROR_MEMORY).isBefore(now)) {
            lastLogged = now;
            String where = data.holdsDatabase() ? " for " + data.resolve("postgres") : " on the database's server";
            LOG.error("{}. Free some space{}", message, where);
        }
        return message;
    }

    private static boolean isDiskFullError(Throwable cause) {
        return cause instanceof SQLException sql
                ? DISK_FULL.equals(sql.getSQLState())
                : cause instanceof IOException
                        && String.valueOf(cause.getMessage()).matches(".*(No space left|not enough space).*");
    }
}
