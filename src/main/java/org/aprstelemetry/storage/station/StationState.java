package org.aprstelemetry.storage.station;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.jspecify.annotations.Nullable;

/**
 * A station's row, as the steps of writing hand it on. Times are microseconds since 1970.
 *
 * @param firstHeard no reception of it is older
 * @param unsummarised how many rows were written since its summaries were last made
 * @param revision grows with each change of its transmissions
 */
public record StationState(
        String key,
        String name,
        long firstHeard,
        long lastHeard,
        long revision,
        boolean hasTelemetry,
        Map<StationAttribute, LatestPacket> latest,
        RebuildProgress progress,
        int unsummarised) {
    private static final long NEVER = Long.MIN_VALUE;

    static StationState unheard(String key) {
        return new StationState(key, key, Long.MAX_VALUE, NEVER, 0, false, Map.of(), RebuildProgress.CURRENT, 0);
    }

    public boolean wasHeard() {
        return lastHeard != NEVER;
    }

    /** No transmission of it is older. */
    public long earliest() {
        return firstHeard - Delays.MAX_DELAY;
    }

    public TimeRange lifetime() {
        return new TimeRange(earliest(), lastHeard);
    }

    /** Of several spellings the least is kept, which has the most capitals and does not depend on their order. */
    public StationState heard(String spelling, long first, long last) {
        String least = wasHeard() && name.compareTo(spelling) < 0 ? name : spelling;
        return new StationState(
                key,
                least,
                Math.min(firstHeard, first),
                Math.max(lastHeard, last),
                revision,
                hasTelemetry,
                latest,
                progress,
                unsummarised);
    }

    /** Revisions only grow, and keep up with the clock in milliseconds so that old ones can be told by their age. */
    public StationState revised(boolean gainsTelemetry, Instant now) {
        long next = Math.max(revision + 1, now.toEpochMilli());
        return new StationState(
                key, name, firstHeard, lastHeard, next, hasTelemetry || gainsTelemetry, latest, progress, unsummarised);
    }

    /** What is left of it after some of its data was deleted. */
    public StationState reduced(long last, boolean keepsTelemetry) {
        return new StationState(key, name, firstHeard, last, revision, keepsTelemetry, latest, progress, unsummarised);
    }

    public StationState with(Map<StationAttribute, LatestPacket> attributes) {
        return new StationState(
                key, name, firstHeard, lastHeard, revision, hasTelemetry, attributes, progress, unsummarised);
    }

    /** The arrival from which a rebuild is yet to decide its receptions. */
    public long rebuildFrom() {
        return requireNonNullElse(progress.resumeAt(), firstHeard);
    }

    /** Takes the arrival that the rebuild goes on from, or null when it is done. */
    public StationState rebuiltUpTo(@Nullable Long next) {
        return new StationState(
                key, name, firstHeard, lastHeard, revision, hasTelemetry, latest, progress.upTo(next), unsummarised);
    }

    public StationState withUnsummarised(int rows) {
        return new StationState(key, name, firstHeard, lastHeard, revision, hasTelemetry, latest, progress, rows);
    }

    /** One part of a facet, if the station has that facet. */
    public <T> @Nullable T latest(StationAttribute attribute, Function<LatestPacket, @Nullable T> part) {
        LatestPacket found = latest.get(attribute);
        return found == null ? null : part.apply(found);
    }

    boolean isKilled() {
        LatestPacket kill = latest.get(StationAttribute.KILL);
        return kill != null
                && kill.time() >= requireNonNullElse(latest(StationAttribute.POSITION, LatestPacket::time), NEVER);
    }
}
