package org.aprstelemetry.notification.alert;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.aprstelemetry.ingest.feed.FeedService;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Measures how long stations have been silent, counting only the time when this instance could have heard them. */
@Component
final class SilenceMonitor {
    private static final Logger LOG = LoggerFactory.getLogger(SilenceMonitor.class);

    /** A longer gap between two checks means that the machine was suspended or its clock was changed. */
    private static final Duration MAX_CHECK_GAP = Duration.ofSeconds(15);

    private final AlertRepository rules;
    private final AlertService alerts;
    private final FeedService feeds;
    private final Clock clock;
    private @Nullable ListeningPeriod listening;

    SilenceMonitor(AlertRepository rules, AlertService alerts, FeedService feeds, Clock clock) {
        this.rules = rules;
        this.alerts = alerts;
        this.feeds = feeds;
        this.clock = clock;
    }

    @Scheduled(fixedDelayString = "1s")
    synchronized void check() {
        ListeningPeriod previous = listening;
        listening = null;
        if (!feeds.areHealthy()) {
            return;
        }
        Instant now = clock.instant();
        Instant from = previous == null
                        || Duration.between(previous.until(), now).abs().compareTo(MAX_CHECK_GAP) > 0
                ? now
                : previous.from();
        ListeningPeriod period = new ListeningPeriod(from, now, feeds.areConfigured());
        try {
            rules.findByFiringFalseAndConditionSilentForNotNull().stream()
                    .filter(rule -> rule.shouldCountSilence(period))
                    .forEach(rule -> alerts.countSilence(rule.id(), period));
            listening = period;
        } catch (RuntimeException e) {
            if (!DatabaseErrors.isOutage(e)) {
                LOG.error("Silences could not be counted", e);
            }
        }
    }
}
