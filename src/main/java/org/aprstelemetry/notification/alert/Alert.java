package org.aprstelemetry.notification.alert;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.aprstelemetry.model.flight.Flight;
import org.aprstelemetry.model.flight.FlightMilestone;
import org.jspecify.annotations.Nullable;

/** A rule and what it has seen. It is changed only under its row's lock, so it fires once however many instances run. */
@Entity
final class Alert {
    /** A silence is counted in about this many steps, which spares an SD card a write each second. */
    private static final int STEPS = 30;

    /** A break in listening may have swallowed a beacon, so the next must have had time to come; at most this long. */
    private static final long BEACON_MS = Duration.ofHours(6).toMillis();

    @Id
    private String id;

    private String station;

    @Embedded
    private AlertCondition condition;

    private boolean firing;
    private Instant since;

    @Enumerated(EnumType.STRING)
    private FlightMilestone.@Nullable Kind milestone;

    private @Nullable Instant beyondSince;
    private long silentMs;
    private Instant countedAt;
    private boolean needsFeed;

    Alert() {}

    Alert(String id, String station, AlertCondition condition, boolean needsFeed, Instant now) {
        this.id = id;
        this.station = station;
        this.condition = condition;
        this.needsFeed = needsFeed;
        this.since = now;
        this.countedAt = since;
    }

    String id() {
        return id;
    }

    String station() {
        return station;
    }

    AlertCondition condition() {
        return condition;
    }

    boolean isFiring() {
        return firing;
    }

    Instant since() {
        return since;
    }

    /** A rule whose numbers change keeps its state. One that watches something else starts afresh. */
    Alert edited(Alert wanted) {
        if (!station.equals(wanted.station) || !condition.watchesSameAs(wanted.condition)) {
            return wanted;
        }
        beyondSince = condition.equals(wanted.condition) ? beyondSince : null;
        condition = wanted.condition;
        needsFeed &= wanted.needsFeed;
        return this;
    }

    /**
     * Takes the readings in transmit order, and returns whether this one fires or resolves the rule. One that is no news
     * does neither, but may show that the readings have not been beyond the threshold all along.
     */
    boolean read(Instant time, BigDecimal value, boolean isNews) {
        if (condition.excess(value).signum() <= 0) {
            beyondSince = null;
            return isNews && condition.isCleared(value) && turn(false, time);
        }
        beyondSince = beyondSince == null || time.isBefore(beyondSince) ? time : beyondSince;
        return isNews
                && !time.isBefore(beyondSince.plus(AlertCondition.duration(condition.lasting())))
                && turn(true, time);
    }

    /** Returns whether a sign of life at this time ends a silence that it has told of. */
    boolean hear(Instant time, Instant now, boolean byFeed) {
        long ago = Math.max(0, Duration.between(time, now).toMillis());
        silentMs = Math.min(ago, silentMs + Duration.between(countedAt, now).toMillis());
        countedAt = now;
        needsFeed = byFeed;
        return ago < longestSilenceMs() && turn(false, time);
    }

    boolean wantsCounting(ListeningPeriod listening) {
        return !firing
                && (listening.byFeed() || !needsFeed)
                && (listening.millisSince(countedAt) >= longestSilenceMs() / STEPS || isOverdue(listening));
    }

    /** Adds the time for which this instance has listened in vain, and returns whether that fires the rule. */
    boolean count(ListeningPeriod listening) {
        if (!wantsCounting(listening)) {
            return false;
        }
        silentMs += listening.millisSince(countedAt);
        countedAt = listening.until();
        return isOverdue(listening) && turn(true, countedAt);
    }

    /** Returns whether it is yet to tell of this, since a late fix can make a flight pass a milestone again. */
    boolean pass(FlightMilestone passed, Flight flight) {
        if (milestone != null
                && passed.kind().compareTo(milestone) <= 0
                && !flight.launch().time().isAfter(since)) {
            return false;
        }
        milestone = passed.kind();
        firing = milestone != FlightMilestone.Kind.LANDING;
        since = passed.at().time();
        return true;
    }

    private boolean isOverdue(ListeningPeriod listening) {
        return silentMs + listening.millisSince(countedAt) >= longestSilenceMs()
                && listening.millisSince(listening.from()) >= Math.min(longestSilenceMs(), BEACON_MS);
    }

    private long longestSilenceMs() {
        return AlertCondition.duration(condition.silentFor()).toMillis();
    }

    private boolean turn(boolean fires, Instant time) {
        boolean turns = firing != fires;
        firing = fires;
        since = turns ? time : since;
        return turns;
    }
}
