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
    private final ReplayCursor course;
    private final LatestStateUpdater latest;
    private final List<NewTransmission> news = new ArrayList<>();

    /** How many removed transmissions said each thing. As many added ones that say the same have only moved. */
    private final Map<ContentKey, Integer> removed = new HashMap<>();

    /** The times at which rows may have changed. */
    private final List<TimeRange> touched = new ArrayList<>();

    private StationState station;
    private boolean hasWritten;
    private long deepest = Long.MAX_VALUE;
    private int samples;

    private record ContentKey(long content, @Nullable PacketTime stamp) {
        ContentKey(Transmission transmission) {
            this(transmission.report().content(), transmission.report().stamp());
        }
    }

    StationReplay(StationState before, StationState station, ReplayCursor course) {
        this.before = before;
        this.station = station;
        this.course = course;
        this.latest = new LatestStateUpdater(before.latest());
    }

    ReplayCursor course() {
        return course;
    }

    LatestStateUpdater latest() {
        return latest;
    }

    StationState station() {
        return station.with(latest.facets());
    }

    boolean mayReadAny() {
        return before.hasTelemetry() || before.lastHeard() >= requireNonNullElse(course.next(), 0L) - Delays.MAX_DELAY;
    }

    NeighbourQuery neighbourQuery(ReplayWindow window) {
        ArrivalWindow stretch = window.stretch();
        return new NeighbourQuery(
                hasWritten ? station : before, stretch.from(), stretch.to(), Math.min(deepest, stretch.from()));
    }

    /** Decides a window, and returns what is to be written; or null if it must be done again with more of the past. */
    @Nullable
    StationChanges decide(ReplayWindow window, List<Transmission> known, Instant now) {
        TransmissionChanges changes = TransmissionChanges.between(known, TransmitOrder.decide(known, window.stretch()));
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
        touch(window.stretch(), changes);
        course.pass(window.stretch(), changes);
        latest.take(changes, window);
        samples += changes.samples();
        changes.removed().forEach(gone -> removed.merge(new ContentKey(gone), 1, Integer::sum));
        changes.added().stream().filter(this::isNews).forEach(added -> news.add(window.sent(added)));
        return new StationChanges(station, changes);
    }

    ReplayResult result(List<Reception> heard) {
        news.sort(comparingLong(sent -> sent.transmission().arrival()));
        return new ReplayResult(
                before,
                station(),
                heard,
                news.stream().filter(sent -> !hasOnlyMoved(sent)).toList(),
                samples);
    }

    ChangedRanges touched() {
        return new ChangedRanges(station, touched, station.derivation().isCurrent() || course.next() == null);
    }

    /** Takes note that its summaries have been dealt with. */
    void summarised(StationState after) {
        station = after;
    }

    private void touch(ArrivalWindow stretch, TransmissionChanges changes) {
        TimeRange range = new TimeRange(stretch.from(), stretch.to());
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
        return before.derivation().isCurrent() || course.isChanged(added.arrival());
    }

    private static boolean isBeyondDepth(Transmission added, List<Transmission> known) {
        return added.late()
                && known.stream()
                                .filter(each -> each.kind() == added.kind() && each.time() > added.time())
                                .count()
                        >= TransmitOrder.DEPTH;
    }
}
