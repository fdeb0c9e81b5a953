package org.aprstelemetry.maintenance.rebuild;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.aprstelemetry.storage.station.StationService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Rebuilds the stations whose history was derived by an older rule. It keeps its progress in the database. */
@Component("rebuildHealthIndicator")
final class RebuildJob implements HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(RebuildJob.class);
    private static final Duration REPORT_EVERY = Duration.ofSeconds(10);

    /** About 32 stations for each of the 64 locks. A step holds one lock, so other stations can still be written. */
    private static final int STATIONS_IN_A_ROUND = 2048;

    private final StationService stations;
    private final RebuildService rebuilds;
    private final Clock clock;
    private final Set<String> failed = ConcurrentHashMap.newKeySet();
    private volatile boolean done;
    private volatile boolean closing;

    RebuildJob(StationService stations, RebuildService rebuilds, Clock clock) {
        this.stations = stations;
        this.rebuilds = rebuilds;
        this.clock = clock;
    }

    /** Runs at start-up, and again after a failure. */
    @Scheduled(fixedDelayString = "30s")
    void run() {
        try {
            done = done || rebuildAll();
        } catch (DataAccessException | TransactionException e) {
            LOG.warn(
                    "The rebuild has paused, and will go on in 30 seconds: {}",
                    e.getMostSpecificCause().getMessage());
        }
    }

    @EventListener(ContextClosedEvent.class)
    void close() {
        closing = true;
    }

    @Override
    public Health health() {
        return Health.up()
                .withDetail("stationsLeft", done ? 0 : stations.countOutdated())
                .build();
    }

    /** Returns false if the service shuts down first, or if a station could not be rebuilt. */
    private boolean rebuildAll() {
        long total = stations.countOutdated();
        if (total > failed.size()) {
            LOG.info("Rebuilding the history of {} stations in the background", total);
        }

        while (!closing && stations.prepareRebuild()) {
            LOG.debug("Prepared one more month for the rebuild");
        }
        Instant reported = clock.instant();
        for (List<String> keys = outdated(); !closing && !keys.isEmpty(); keys = outdated()) {
            AdvisoryLocks.byStripe(keys, key -> key).stream()
                    .takeWhile(group -> !closing)
                    .forEach(this::advance);
            if (clock.instant().isAfter(reported.plus(REPORT_EVERY))) {
                reported = clock.instant();
                LOG.info("Rebuilding: {} of {} stations are left", stations.countOutdated(), total);
            }
        }
        if (closing || !failed.isEmpty()) {
            return false;
        }
        stations.finishRebuild();
        if (total > 0) {
            LOG.info("The rebuild is done");
        }
        return true;
    }

    private List<String> outdated() {
        return stations.outdated(STATIONS_IN_A_ROUND + failed.size()).stream()
                .filter(key -> !failed.contains(key))
                .toList();
    }

    /** Retries a failed group one station at a time, so that one bad station does not block the others. */
    private void advance(List<String> keys) {
        try {
            rebuilds.advance(keys);
        } catch (RuntimeException e) {
            if (DatabaseErrors.isOutage(e)) {
                throw e;
            } else if (keys.size() > 1) {
                keys.forEach(key -> advance(List.of(key)));
            } else {
                failed.addAll(keys);
                LOG.error(
                        "The history of {} could not be rebuilt, and stays as it is until the next start",
                        keys.get(0),
                        e);
            }
        }
    }
}
