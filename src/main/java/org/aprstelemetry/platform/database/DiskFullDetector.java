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

/** Knows a full disk for the cause of a failure, also when all that the service sees is a database that has gone. */
@Component
public final class DiskFullDetector {
    private static final Logger LOG = LoggerFactory.getLogger(DiskFullDetector.class);
    private static final String DISK_FULL = "53100";

    /** The embedded server stops when it has no room for a file of its log, and needs room for two to recover. */
    private static final long LEAST_ROOM = 32 << 20;

    /** For so long after a server has said so, it is taken to be why the server is away. */
    private static final Duration MEMORY = Duration.ofMinutes(1);

    private final DataDirectory data;
    private final Clock clock;
    private volatile Instant lastSaid = Instant.EPOCH;
    private Instant lastLogged = Instant.EPOCH;

    DiskFullDetector(DataDirectory data, Clock clock) {
        this.data = data;
        this.clock = clock;
    }

    /** The words for a failure that a full disk has caused, which are also logged now and then. */
    public Optional<String> explain(Throwable failure) {
        Instant now = clock.instant();
        boolean said =
                Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(DiskFullDetector::saysSo);
        if (said) {
            lastSaid = now;
        }
        boolean full = said
                || (DatabaseErrors.isOutage(failure)
                        && (isFull() || lastSaid.plus(MEMORY).isAfter(now)));
        return full ? Optional.of(report()) : Optional.empty();
    }

    /** Whether the embedded server's disk is. */
    boolean isFull() {
        File home = data.resolve("postgres").toFile();
        return data.holdsDatabase() && home.getTotalSpace() > 0 && home.getUsableSpace() < LEAST_ROOM;
    }

    synchronized String report() {
        Instant now = clock.instant();
        String words = "The disk is full; storing goes on by itself once there is room again";
        if (lastLogged.plus(MEMORY).isBefore(now)) {
            lastLogged = now;
            String where = data.holdsDatabase() ? " for " + data.resolve("postgres") : " on the database's server";
            LOG.error("{}. Free some space{}", words, where);
        }
        return words;
    }

    private static boolean saysSo(Throwable cause) {
        return cause instanceof SQLException sql
                ? DISK_FULL.equals(sql.getSQLState())
                : cause instanceof IOException
                        && String.valueOf(cause.getMessage()).matches(".*(No space left|not enough space).*");
    }
}
