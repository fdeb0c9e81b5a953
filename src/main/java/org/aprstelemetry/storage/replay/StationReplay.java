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
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.summary.ChangedRanges;
import org.aprstelemetry.storage.transmission.NeighbourQuery;
import org.aprstelemetry.storage.transmission.StationChanges;
import org.aprstelemetry.storage.transmission.TransmissionChanges;
import org.jspecify.annotations.Nullable;

/** One station's replay: what it has come to so far, window by window. */
final class StationReplay {
    private final StationState before;
    private final ReplayCursor cursor;
    private final LatestStateUpdater latest;
    private final List<NewTransmission> newTransmissions = new ArrayList<>();

    /** How many removed transmissions said each thing. As many added ones that say the same have only moved. */
    private final Map<ContentKey, Integer> removed = new HashMap<>();

    /** The times at which rows may have changed. */
    private final List<TimeRange> touched = new ArrayList<>();

    private StationState station;
    private boolean hasWritten;
    private long deepest = Long.MAX_VALUE;
    private int samples;

    private record ContentKey(long fingerprint, @Nullable PacketTime stamp) {
        ContentKey(Transmission transmission) {
            this(transmission.content().fingerprint(), transmission.content().stamp());
        }
    }

    StationReplay(StationState before, StationState station, ReplayCursor cursor) {
        this.before = before;
        this.station = station;
        this.cursor = cursor;
        this.latest = new LatestStateUpdater(before.latest());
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

    boolean mayReadAny() {
        return before.hasTelemetry() || before.lastHeard() >= requireNonNullElse(cursor.next(), 0L) - Delays.MAX_DELAY;
    }

    NeighbourQuery neighbourQuery(ReplayWindow window) {
        ArrivalWindow arrivals = window.arrivals();
        return new NeighbourQuery(
                hasWritten ? station : before, arrivals.from(), arrivals.to(), Math.min(deepest, arrivals.from()));
    }

    /** Decides a window, and returns what is to be written; or null if it must be done again with more of the past. */
    @Nullable
    StationChanges decide(ReplayWindow window, List<Transmission> known, Instant now) {
        TransmissionChanges changes =
                TransmissionChanges.between(known, TransmitOrder.decide(known, window.arrivals()));
        if (deepest == Long.MAX_VALUE && known.size() > TransmitOrder.DEPTH) {
            // A stamp can put a sample further back than the past that was read, and it needs its neighbours there.
            deepest = changes.added().stream()
                    .filter(added -> added.kind().isTelemetry() && isBeyondDepth(added, known))
                    .mapToLong(Transmission::time)
                    .min()
                    .orElse(Long.MAX_VALUE);
            if (deepest != Long.MAX_VALUE) {
                return null;
            }
        }
        deepest = Long.MAX_VALUE;
        if (!changes.added().isEmpty() || !changes.removed().isEmpty()) {
            station = station.revised(changes.samples() > 0, now);
            hasWritten = true;
        }
        touch(window.arrivals(), changes);
        cursor.pass(window.arrivals(), changes);
        latest.take(changes, window);
        samples += changes.samples();
        changes.removed().forEach(gone -> removed.merge(new ContentKey(gone), 1, Integer::sum));
        changes.added().stream().filter(this::isNews).forEach(added -> newTransmissions.add(window.sent(added)));
        return new StationChanges(station, changes);
    }

    ReplayResult result(List<Reception> heard) {
        newTransmissions.sort(comparingLong(sent -> sent.transmission().arrival()));
        List<NewTransmission> unmoved =
                newTransmissions.stream().filter(sent -> !hasOnlyMoved(sent)).toList();
        return new ReplayResult(before, station(), heard, unmoved, samples);
    }

    ChangedRanges touched() {
        return new ChangedRanges(station, touched, station.progress().isCurrent() || cursor.next() == null);
    }

    /** Takes note that its summaries have been dealt with. */
    void summarised(StationState after) {
        station = after;
    }

    private void touch(ArrivalWindow arrivals, TransmissionChanges changes) {
        TimeRange range = new TimeRange(arrivals.from(), arrivals.to());
        for (List<Transmission> part : List.of(changes.added(), changes.amended(), changes.removed())) {
            for (Transmission changed : part) {
                range = range.contains(changed.time()) ? range : range.span(TimeRange.at(changed.time()));
            }
        }
        touched.add(range);
    }

    private boolean hasOnlyMoved(NewTransmission sent) {
        return !removed.isEmpty() && removed.merge(new ContentKey(sent.transmission()), -1, Integer::sum) >= 0;
    }

    /** In a history that follows an older rule, old receptions give new transmissions, and that is no news. */
    private boolean isNews(Transmission added) {
        return before.progress().isCurrent() || cursor.isChanged(added.arrival());
    }

    private static boolean isBeyondDepth(Transmission added, List<Transmission> known) {
        return added.late()
                && known.stream()
                                .filter(each -> each.kind() == added.kind() && each.time() > added.time())
                                .count()
                        >= TransmitOrder.DEPTH;
    }
}
