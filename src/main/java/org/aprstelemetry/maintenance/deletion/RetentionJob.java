package org.aprstelemetry.maintenance.deletion;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.platform.database.TransactionConnection;
import org.aprstelemetry.storage.definition.HeardDefinitionService;
import org.aprstelemetry.storage.presence.PresenceUpdateService;
import org.aprstelemetry.storage.summary.SummaryUpdateService;
import org.aprstelemetry.storage.transmission.TransmissionService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/** Deletes data that is older than its retention period. Several instances may run this at once. */
@Component
final class RetentionJob {
    private static final Logger LOG = LoggerFactory.getLogger(RetentionJob.class);

    private final RetentionProperties periods;
    private final PartitionService partitions;
    private final TransmissionService transmissions;
    private final HeardDefinitionService definitions;
    private final TransactionTemplate transaction;
    private final TransactionConnection connection;
    private final SummaryUpdateService summaries;
    private final PresenceUpdateService presence;
    private final Clock clock;

    /**
     * The settings under {@code aprs.retention}. Without a setting, data is kept forever. A bare number means days.
     *
     * @param packets how long raw packets are kept
     * @param history how long samples and tracks are kept
     */
    @ConfigurationProperties("aprs.retention")
    record RetentionProperties(
            @DurationUnit(ChronoUnit.DAYS) @Nullable Duration packets,

            @DurationUnit(ChronoUnit.DAYS) @Nullable Duration history) {
        RetentionProperties {
            if (Stream.of(packets, history).anyMatch(period -> period != null && period.toDays() < 1)) {
                throw new IllegalArgumentException(
                        "A retention period is at least 1d; leave it out to keep everything");
            }
        }
    }

    RetentionJob(
            RetentionProperties periods,
            PartitionService partitions,
            TransmissionService transmissions,
            HeardDefinitionService definitions,
            TransactionTemplate transaction,
            TransactionConnection connection,
            SummaryUpdateService summaries,
            PresenceUpdateService presence,
            Clock clock) {
        this.presence = presence;
        this.summaries = summaries;
        this.clock = clock;
        this.periods = periods;
        this.partitions = partitions;
        this.transmissions = transmissions;
        this.definitions = definitions;
        this.transaction = transaction;
        this.connection = connection;
    }

    @Scheduled(initialDelayString = "${aprs.retention.first-run:1m}", fixedDelayString = "6h")
    void run() {
        attemptWithoutTimeout(() -> transmissions.deleteOldRevisions(clock.instant()));
        if (periods.packets() != null) {
            expire(PartitionService.Table.RECEPTION, clock.instant().minus(periods.packets()));
        }
        if (periods.history() != null) {
            Instant cutoff = clock.instant().minus(periods.history());
            expire(PartitionService.Table.TRANSMISSION, cutoff);
            attemptWithoutTimeout(() -> presence.expire(cutoff));
            attemptWithoutTimeout(() -> definitions.deleteRepeatsBefore(cutoff));
        }
    }

    private void expire(PartitionService.Table table, Instant cutoff) {
        attempt(() -> {
            partitions.dropBefore(table, cutoff);
            summaries.expire(table, cutoff);
        });
        attemptWithoutTimeout(() -> {
            partitions.deleteBefore(table, cutoff);
            summaries.expire(table, cutoff);
        });
    }

    private void attemptWithoutTimeout(Runnable work) {
        attempt(() -> {
            connection.liftTimeLimits();
            work.run();
        });
    }

    private void attempt(Runnable work) {
        try {
            transaction.executeWithoutResult(status -> work.run());
        } catch (DataAccessException | TransactionException e) {
            LOG.warn(
                    "Old data was not deleted, which will be tried again in 6 hours: {}",
                    e.getMostSpecificCause().getMessage());
        }
    }
}
