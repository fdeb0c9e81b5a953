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

/** Counts stations' silences, but only while this instance would have heard them. */
@Component
final class SilenceMonitor {
    private static final Logger LOG = LoggerFactory.getLogger(SilenceMonitor.class);

    /** A longer gap between two looks means that the machine slept, or its clock was set. */
    private static final Duration LONGEST_GAP = Duration.ofSeconds(15);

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
    synchronized void look() {
        ListeningPeriod before = listening;
        listening = null;
        if (!feeds.areHealthy()) {
            return;
        }
        Instant now = clock.instant();
        Instant from = before == null || before.until().plus(LONGEST_GAP).isBefore(now) ? now : before.from();
        ListeningPeriod unbroken = new ListeningPeriod(from, now, feeds.areConfigured());
        try {
            rules.findByFiringFalseAndConditionSilentForNotNull().stream()
                    .filter(rule -> rule.wantsCounting(unbroken))
                    .forEach(rule -> alerts.countSilence(rule.id(), unbroken));
            listening = unbroken;
        } catch (RuntimeException e) {
            if (!DatabaseErrors.isOutage(e)) {
                LOG.error("Silences could not be counted", e);
            }
        }
    }
}
