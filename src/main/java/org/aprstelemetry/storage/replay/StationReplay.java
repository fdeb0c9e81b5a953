package org.aprstelemetry.storage.replay;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.ArrivalWindow;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.model.order.TransmitOrder;
import org.aprstelemetry.storage.presence.PresenceChange;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.summary.ChangedRanges;
import org.aprstelemetry.storage.transmission.NeighbourQuery;
import org.aprstelemetry.storage.transmission.StationChanges;
import org.aprstelemetry.storage.transmission.TransmissionChanges;
import org.jspecify.annotations.Nullable;

/** One station's replay, which collects the results of its windows. */
final class StationReplay {
    private final StationState before;
    private final ReplayCursor cursor;
    private final LatestStateUpdater latest;
    private final List<NewTransmission> newTransmissions = new ArrayList<>();

    /** Counts the removed transmissions by content. An added one with the same content has moved and is not new. */
    private final Map<ContentKey, Integer> removedCounts = new HashMap<>();

    /** The time ranges in which rows may have changed, and whose summaries are therefore stale. */
    private final List<TimeRange> changedRanges = new ArrayList<>();

    private final boolean onlyAdds;

    private StationState station;
    private boolean isFirstWindow = true;
    private boolean hasWritten;
    /** How far back the retry of a window must load transmissions, or {@code Long.MAX_VALUE} if no retry is due. */
    private long readBackTo = Long.MAX_VALUE;

    private int samples;

    private record ContentKey(long fingerprint, @Nullable PacketTime stamp) {
        ContentKey(Transmission transmission) {
            this(transmission.content().fingerprint(), transmission.content().stamp());
        }
    }

    /** The changes that one window makes to the tables. */
    record WindowChanges(
            StationChanges transmissions, @Nullable PresenceChange presence) {}

    static StationReplay ofNew(StationBatch fresh) {
        return new StationReplay(fresh.station(), fresh.stationAfter(), ReplayCursor.around(fresh), true);
    }

    /** Replays stored receptions, after a deletion or for a rebuild. */
    static StationReplay ofStored(StationState station, ReplayCursor cursor) {
        return new StationReplay(station, station, cursor, false);
    }

    private StationReplay(StationState before, StationState station, ReplayCursor cursor, boolean onlyAdds) {
        this.onlyAdds = onlyAdds;
        this.before = before;
        this.station = station;
        this.cursor = cursor;
        this.latest = new LatestStateUpdater(before.latest());
    }

    String key() {
        return station.key();
    }

    ReplayCursor cursor() {
        return cursor;
    }

    LatestStateUpdater latest() {
        return latest;
    }

    StationState station() {
        return station.with(latest.attributes());
    }

    /** Whether the next window may load stored rows, and so counts towards the limit on stations in memory. */
    boolean mayLoadRows() {
        return before.hasTelemetry() || before.lastHeard() >= requireNonNullElse(cursor.next(), 0L) - Delays.MAX_DELAY;
    }

    NeighbourQuery neighbourQuery(ReplayWindow window) {
        ArrivalWindow arrivals = window.arrivals();
        return new NeighbourQuery(
                hasWritten ? station : before, arrivals.from(), arrivals.to(), Math.min(readBackTo, arrivals.from()));
    }

    /** Orders a window and returns the changes to write, or null if it must be retried with older rows loaded. */
    @Nullable
    WindowChanges decide(ReplayWindow window, List<Transmission> known, Instant now) {
        List<Transmission> decided = TransmitOrder.decide(known, window.arrivals());
        TransmissionChanges changes = TransmissionChanges.between(known, decided);
        if (readBackTo == Long.MAX_VALUE && known.size() > TransmitOrder.MAX_LOOK_BACK) {
            // The sender's timestamp can place a sample before the rows that were loaded. Load its neighbours too.
            readBackTo = changes.added().stream()
                    .filter(added -> added.kind().isTelemetry() && isBeyondDepth(added, known))
                    .mapToLong(Transmission::time)
                    .min()
                    .orElse(Long.MAX_VALUE);
            if (readBackTo != Long.MAX_VALUE) {
                return null;
            }
        }
        readBackTo = Long.MAX_VALUE;
        if (!changes.added().isEmpty() || !changes.removed().isEmpty()) {
            station = station.revised(changes.samples() > 0, now);
            hasWritten = true;
        }
        recordChangedRange(window.arrivals(), changes);
        cursor.advance(window.arrivals(), changes);
        latest.apply(changes, window);
        samples += changes.samples();
        changes.removed().forEach(gone -> removedCounts.merge(new ContentKey(gone), 1, Integer::sum));
        changes.added().stream()
                .filter(this::isReportable)
                .forEach(added -> newTransmissions.add(window.withReception(added)));
        return new WindowChanges(new StationChanges(station, changes), presenceChange(window, changes, decided));
    }

    void foundInSeveralPlaces() {
        station = station.foundInSeveralPlaces();
    }

    ReplayResult result(List<Reception> heard) {
        newTransmissions.sort(comparingLong(sent -> sent.transmission().arrival()));
        List<NewTransmission> unmoved =
                newTransmissions.stream().filter(sent -> !hasOnlyMoved(sent)).toList();
        return new ReplayResult(before, station(), heard, unmoved, samples);
    }

    ChangedRanges changedRanges() {
        return new ChangedRanges(station, changedRanges, station.progress().isCurrent() || cursor.next() == null);
    }

    /** Takes over the state that the update of the summaries returned. */
    void afterSummaries(StationState after) {
        station = after;
    }

    private @Nullable PresenceChange presenceChange(
            ReplayWindow window, TransmissionChanges changes, List<Transmission> decided) {
        StationState stored = isFirstWindow ? before : station;
        isFirstWindow = false;
        return onlyAdds
                ? new PresenceChanges(window, changes, cursor::isChanged).of(stored)
                : new PresenceChanges(window, changes, any -> true)
                        .replaceAll(decided)
                        .of(stored);
    }

    private void recordChangedRange(ArrivalWindow arrivals, TransmissionChanges changes) {
        TimeRange range = new TimeRange(arrivals.from(), arrivals.to());
        for (List<Transmission> part : List.of(changes.added(), changes.amended(), changes.removed())) {
            for (Transmission changed : part) {
                range = range.contains(changed.time()) ? range : range.span(TimeRange.at(changed.time()));
            }
        }
        changedRanges.add(range);
    }

    private boolean hasOnlyMoved(NewTransmission sent) {
        return !removedCounts.isEmpty()
                && removedCounts.merge(new ContentKey(sent.transmission()), -1, Integer::sum) >= 0;
    }

    /** Under an older rule, replaying old receptions can add transmissions. Those must not be reported as new. */
    private boolean isReportable(Transmission added) {
        return before.progress().isCurrent() || cursor.isChanged(added.arrival());
    }

    private static boolean isBeyondDepth(Transmission added, List<Transmission> known) {
        return added.late()
                && known.stream()
                                .filter(each -> each.kind() == added.kind() && each.time() > added.time())
                                .count()
                        >= TransmitOrder.MAX_LOOK_BACK;
    }
}
