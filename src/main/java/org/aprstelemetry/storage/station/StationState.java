package org.aprstelemetry.storage.station;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of a station's row, which the steps of a write pass along. Times are microseconds since 1970.
 *
 * @param firstHeard a lower bound on the arrival times of the station's receptions
 * @param revision grows with each change of the station's transmissions
 * @param unsummarised how many rows were written since the station's summaries were last updated
 * @param inSeveralPlaces whether different senders have ever kept an object of this name far apart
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
        int unsummarised,
        boolean inSeveralPlaces) {
    private static final long NEVER = Long.MIN_VALUE;

    static StationState unheard(String key) {
        return new StationState(key, key, Long.MAX_VALUE, NEVER, 0, false, Map.of(), RebuildProgress.CURRENT, 0, false);
    }

    public boolean wasHeard() {
        return lastHeard != NEVER;
    }

    /** A lower bound on the times of the station's transmissions, which can be earlier than their arrivals. */
    public long earliest() {
        return firstHeard - Delays.MAX_DELAY;
    }

    public TimeRange lifetime() {
        return new TimeRange(earliest(), lastHeard);
    }

    /** Keeps the spelling that sorts first. That one prefers capitals, and does not depend on the import order. */
    public StationState heard(String spelling, long first, long last) {
        String preferred = wasHeard() && name.compareTo(spelling) < 0 ? name : spelling;
        return new StationState(
                key,
                preferred,
                Math.min(firstHeard, first),
                Math.max(lastHeard, last),
                revision,
                hasTelemetry,
                latest,
                progress,
                unsummarised,
                inSeveralPlaces);
    }

    /** Starts a new revision. Its number is at least the time in milliseconds, so that retention can tell its age. */
    public StationState revised(boolean gainsTelemetry, Instant now) {
        long next = Math.max(revision + 1, now.toEpochMilli());
        return new StationState(
                key,
                name,
                firstHeard,
                lastHeard,
                next,
                hasTelemetry || gainsTelemetry,
                latest,
                progress,
                unsummarised,
                inSeveralPlaces);
    }

    /** Returns the state after some of the station's data was deleted. */
    public StationState afterDeletion(long last, boolean keepsTelemetry) {
        return new StationState(
                key, name, firstHeard, last, revision, keepsTelemetry, latest, progress, unsummarised, inSeveralPlaces);
    }

    public StationState with(Map<StationAttribute, LatestPacket> attributes) {
        return new StationState(
                key,
                name,
                firstHeard,
                lastHeard,
                revision,
                hasTelemetry,
                attributes,
                progress,
                unsummarised,
                inSeveralPlaces);
    }

    /** The arrival time at which the station's rebuild starts or resumes. */
    public long rebuildFrom() {
        return requireNonNullElse(progress.resumeAt(), firstHeard);
    }

    /** Records the arrival time at which the rebuild continues. Null means that the rebuild is done. */
    public StationState rebuiltUpTo(@Nullable Long next) {
        return new StationState(
                key,
                name,
                firstHeard,
                lastHeard,
                revision,
                hasTelemetry,
                latest,
                progress.upTo(next),
                unsummarised,
                inSeveralPlaces);
    }

    public StationState withUnsummarised(int rows) {
        return new StationState(
                key, name, firstHeard, lastHeard, revision, hasTelemetry, latest, progress, rows, inSeveralPlaces);
    }

    public StationState foundInSeveralPlaces() {
        return new StationState(
                key, name, firstHeard, lastHeard, revision, hasTelemetry, latest, progress, unsummarised, true);
    }

    /** Returns one field of the latest packet with this attribute, or null if the station has no such packet. */
    public <T> @Nullable T latest(StationAttribute attribute, Function<LatestPacket, @Nullable T> part) {
        LatestPacket found = latest.get(attribute);
        return found == null ? null : part.apply(found);
    }

    public boolean isKilled() {
        LatestPacket kill = latest.get(StationAttribute.KILL);
        return kill != null
                && kill.time() >= requireNonNullElse(latest(StationAttribute.POSITION, LatestPacket::time), NEVER);
    }
}
