package org.aprstelemetry.alerts;

import java.time.Duration;
import java.time.Instant;
import org.aprstelemetry.feeds.Feeds;
import org.aprstelemetry.platform.database.Outages;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Counts stations' silences, but only while this instance would have heard them. */
@Component
final class SilenceWatch {
    private static final Logger LOG = LoggerFactory.getLogger(SilenceWatch.class);

    /** A longer gap between two looks means that the machine slept, or its clock was set. */
    private static final Duration LONGEST_GAP = Duration.ofSeconds(15);

    private final AlertRepository rules;
    private final Alerts alerts;
    private final Feeds feeds;
    private @Nullable Listening listening;

    SilenceWatch(AlertRepository rules, Alerts alerts, Feeds feeds) {
        this.rules = rules;
        this.alerts = alerts;
        this.feeds = feeds;
    }

    @Scheduled(fixedDelayString = "1s")
    void look() {
        Listening before = listening;
        listening = null;
        if (!feeds.areSound()) {
            return;
        }
        Instant now = Instant.now();
        Instant from = before == null || before.until().plus(LONGEST_GAP).isBefore(now) ? now : before.from();
        Listening unbroken = new Listening(from, now, feeds.areConfigured());
        try {
            rules.findByFiringFalseAndConditionSilentForNotNull().stream()
                    .filter(rule -> rule.wantsCounting(unbroken))
                    .forEach(rule -> alerts.countSilence(rule.id(), unbroken));
            listening = unbroken;
        } catch (RuntimeException e) {
            if (!Outages.isOutage(e)) {
                LOG.error("Silences could not be counted", e);
            }
        }
    }
}
