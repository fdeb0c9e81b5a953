package org.aprstelemetry.replay;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.order.Spans;
import org.aprstelemetry.order.Stretch;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.order.TransmitOrder;
import org.aprstelemetry.receptions.Reception;
import org.aprstelemetry.stations.StationState;
import org.aprstelemetry.summaries.Period;
import org.aprstelemetry.summaries.Touched;
import org.aprstelemetry.transmissions.Changes;
import org.aprstelemetry.transmissions.Revised;
import org.aprstelemetry.transmissions.Surroundings;
import org.jspecify.annotations.Nullable;

/** One station's replay: what it has come to so far, window by window. */
final class Replay {
    private final StationState before;
    private final Course course;
    private final LatestState latest;
    private final List<Sent> news = new ArrayList<>();

    /** How many removed transmissions said each thing. As many added ones that say the same have only moved. */
    private final Map<Said, Integer> removed = new HashMap<>();

    /** The times at which rows may have changed. */
    private final List<Period> touched = new ArrayList<>();

    private StationState station;
    private boolean hasWritten;
    private long deepest = Long.MAX_VALUE;
    private int samples;

    private record Said(long content, @Nullable PacketTime stamp) {
        Said(Transmission transmission) {
            this(transmission.report().content(), transmission.report().stamp());
        }
    }

    Replay(StationState before, StationState station, Course course) {
        this.before = before;
        this.station = station;
        this.course = course;
        this.latest = new LatestState(before.latest());
    }

    Course course() {
        return course;
    }

    LatestState latest() {
        return latest;
    }

    StationState station() {
        return station.with(latest.facets());
    }

    boolean mayReadAny() {
        return before.hasTelemetry() || before.lastHeard() >= requireNonNullElse(course.next(), 0L) - Spans.REACH;
    }

    Surroundings surroundings(Window window) {
        Stretch stretch = window.stretch();
        return new Surroundings(
                hasWritten ? station : before, stretch.from(), stretch.to(), Math.min(deepest, stretch.from()));
    }

    /** Decides a window, and returns what is to be written; or null if it must be done again with more of the past. */
    @Nullable
    Revised decide(Window window, List<Transmission> known) {
        Changes changes = Changes.between(known, TransmitOrder.decide(known, window.stretch()));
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
            station = station.revised(changes.samples() > 0);
            hasWritten = true;
        }
        touch(window.stretch(), changes);
        course.pass(window.stretch(), changes);
        latest.take(changes, window);
        samples += changes.samples();
        changes.removed().forEach(gone -> removed.merge(new Said(gone), 1, Integer::sum));
        changes.added().stream().filter(this::isNews).forEach(added -> news.add(window.sent(added)));
        return new Revised(station, changes);
    }

    Replayed result(List<Reception> heard) {
        news.sort(comparingLong(sent -> sent.transmission().arrival()));
        return new Replayed(
                before,
                station(),
                heard,
                news.stream().filter(sent -> !hasOnlyMoved(sent)).toList(),
                samples);
    }

    Touched touched() {
        return new Touched(station, touched, station.derivation().isCurrent() || course.next() == null);
    }

    /** Takes note that its summaries have been dealt with. */
    void summarised(StationState after) {
        station = after;
    }

    private void touch(Stretch stretch, Changes changes) {
        Period period = new Period(stretch.from(), stretch.to());
        for (List<Transmission> part : List.of(changes.added(), changes.amended(), changes.removed())) {
            for (Transmission changed : part) {
                period = period.including(changed.time());
            }
        }
        touched.add(period);
    }

    private boolean hasOnlyMoved(Sent sent) {
        return !removed.isEmpty() && removed.merge(new Said(sent.transmission()), -1, Integer::sum) >= 0;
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
