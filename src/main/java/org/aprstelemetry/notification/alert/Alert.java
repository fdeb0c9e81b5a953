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
import org.aprstelemetry.storage.definition.Correction;
import org.jspecify.annotations.Nullable;

/** An alert rule and its state. It is changed only under a row lock, so it fires once even with several instances. */
@Entity
final class Alert {
    /** A silence is saved in about this many steps instead of every second, to reduce the wear on an SD card. */
    private static final int SILENCE_STEPS = 30;

    /**
     * A beacon may have been missed while the service was not listening. After such a break, a silence rule therefore
     * waits for its full duration before it fires, but no longer than this.
     */
    private static final long MAX_GRACE_MS = Duration.ofHours(6).toMillis();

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

    /** Applies an edit. The state is kept if only numbers change, and reset if the rule watches something else. */
    Alert applyEdit(Alert edit) {
        if (!station.equals(edit.station) || !condition.watchesSameAs(edit.condition)) {
            return edit;
        }
        beyondSince = condition.equals(edit.condition) ? beyondSince : null;
        condition = edit.condition;
        needsFeed &= edit.needsFeed;
        return this;
    }

    /**
     * Takes readings in transmit order, and returns whether this one fires or resolves the rule. A late or already
     * known reading does neither, but it can show that the value has not been beyond the threshold the whole time.
     */
    boolean onReading(Instant time, BigDecimal value, boolean isNew) {
        if (condition.excess(value).signum() <= 0) {
            beyondSince = null;
            return isNew && condition.isCleared(value) && setFiring(false, time);
        }
        beyondSince = beyondSince == null || time.isBefore(beyondSince) ? time : beyondSince;
        return isNew
                && !time.isBefore(beyondSince.plus(AlertCondition.duration(condition.lasting())))
                && setFiring(true, time);
    }

    /** A reading that has since been corrected must not count towards the rule's "for", so the wait starts again. */
    void onCorrection(Correction correction) {
        if (beyondSince != null
                && correction.channel().key().equals(condition.channel())
                && !correction.range().to().isBefore(beyondSince)) {
            beyondSince = null;
        }
    }

    /** Records that the station was heard at this time, and returns whether that resolves a firing silence rule. */
    boolean onHeard(Instant time, Instant now, boolean hasFeed) {
        long agoMs = Math.max(0, Duration.between(time, now).toMillis());
        silentMs = Math.min(
                agoMs, silentMs + Math.max(0, Duration.between(countedAt, now).toMillis()));
        countedAt = now;
        needsFeed = hasFeed;
        return agoMs < silenceLimitMs() && setFiring(false, time);
    }

    boolean shouldCountSilence(ListeningPeriod listening) {
        return !firing
                && (listening.hasFeed() || !needsFeed)
                && (listening.millisSince(countedAt) >= silenceLimitMs() / SILENCE_STEPS || isOverdue(listening));
    }

    /** Adds the time that this instance listened without hearing the station. Returns whether the rule fires. */
    boolean countSilence(ListeningPeriod listening) {
        if (!shouldCountSilence(listening)) {
            return false;
        }
        silentMs += listening.millisSince(countedAt);
        countedAt = listening.until();
        return isOverdue(listening) && setFiring(true, countedAt);
    }

    /** Records a milestone and returns whether to report it. A late fix can reveal the same milestone again. */
    boolean onMilestone(FlightMilestone passed, Flight flight) {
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
        return silentMs + listening.millisSince(countedAt) >= silenceLimitMs()
                && listening.millisSince(listening.from()) >= Math.min(silenceLimitMs(), MAX_GRACE_MS);
    }

    private long silenceLimitMs() {
        return AlertCondition.duration(condition.silentFor()).toMillis();
    }

    private boolean setFiring(boolean fires, Instant time) {
        boolean changed = firing != fires;
        firing = fires;
        since = changed ? time : since;
        return changed;
    }
}
