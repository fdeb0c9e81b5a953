package org.aprstelemetry.rebuild;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.format1.Conversion;
import org.aprstelemetry.format1.OldTables;
import org.aprstelemetry.stations.Stations;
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

/** Goes through the stations whose history follows an older rule. All of its progress is in the database. */
@Component
final class Rebuild implements HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(Rebuild.class);
    private static final Duration REPORT_EVERY = Duration.ofSeconds(10);

    /** Packets of these stations wait while a step runs, and so do those that share their locks. */
    private static final int STATIONS_AT_ONCE = 32;

    private final Stations stations;
    private final Conversion conversion;
    private final OldTables format1;
    private final RebuildSteps steps;
    private volatile boolean done;
    private volatile boolean closing;

    Rebuild(Stations stations, Conversion conversion, OldTables format1, RebuildSteps steps) {
        this.stations = stations;
        this.conversion = conversion;
        this.format1 = format1;
        this.steps = steps;
    }

    /** Runs at start-up, and again after a failure. */
    @Scheduled(fixedDelayString = "30s")
    void run() {
        try {
            done = done || finish();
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

    /** Returns false if the service closes first. */
    private boolean finish() {
        long total = stations.countOutdated();
        if (total > 0) {
            LOG.info("Rebuilding the history of {} stations in the background", total);
        }
        format1.twins().forEach(key -> conversion.convert(List.of(key)));
        while (!closing && format1.markUntimedLines()) {
            LOG.debug("Found the lines without times in one more month");
        }
        Instant reported = Instant.now();
        while (!closing && step()) {
            if (Instant.now().isAfter(reported.plus(REPORT_EVERY))) {
                reported = Instant.now();
                LOG.info("Rebuilding: {} of {} stations are left", stations.countOutdated(), total);
            }
        }
        if (closing) {
            return false;
        }
        format1.drop();
        if (total > 0) {
            LOG.info("The rebuild is done");
        }
        return true;
    }

    /** Returns whether there was any station left. */
    private boolean step() {
        List<String> keys = stations.outdated(STATIONS_AT_ONCE);
        if (!keys.isEmpty()) {
            conversion.convert(keys);
            steps.advance(keys).forEach(steps::refile);
        }
        return !keys.isEmpty();
    }
}
