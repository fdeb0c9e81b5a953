package org.aprstelemetry.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aprstelemetry.order.Spans;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.receptions.Heard;
import org.aprstelemetry.receptions.Reception;
import org.aprstelemetry.receptions.Receptions;
import org.aprstelemetry.receptions.Run;
import org.aprstelemetry.stations.Facet;
import org.aprstelemetry.stations.StationState;
import org.aprstelemetry.summaries.Summarising;
import org.aprstelemetry.transmissions.LastOf;
import org.aprstelemetry.transmissions.Revised;
import org.aprstelemetry.transmissions.Transmissions;
import org.springframework.stereotype.Service;

/** Runs the replays of many stations side by side, so that they share their statements. The caller holds their locks. */
@Service
public final class Replays {
    /** A station with a past may read some thousands of rows, so only so many are in memory at once. */
    private static final int STATIONS_AT_ONCE = 128;

    private final Receptions receptions;
    private final Transmissions transmissions;
    private final Summarising summaries;

    Replays(Receptions receptions, Transmissions transmissions, Summarising summaries) {
        this.summaries = summaries;
        this.receptions = receptions;
        this.transmissions = transmissions;
    }

    /** Takes receptions that were just stored into their stations' histories. */
    public List<Replayed> merge(List<Heard> fresh) {
        List<Replay> replays = fresh.stream()
                .map(heard -> new Replay(heard.station(), heard.stationAfter(), Course.through(heard)))
                .toList();
        runToEnd(replays);
        return IntStream.range(0, fresh.size())
                .mapToObj(i -> replays.get(i).result(fresh.get(i).receptions()))
                .toList();
    }

    /** Mends a history around a range whose receptions and transmissions were just removed, and with them some facets. */
    public StationState close(StationState station, TimeRange gap, Set<Facet> lost) {
        long from = Micros.of(gap.from()) - Spans.REACH;
        long to = Micros.of(gap.to());
        Replay replay = new Replay(station, station, Course.between(station, from, to + Spans.REACH));
        replay.latest().drop(lost);
        runToEnd(List.of(replay));
        return replay.station();
    }

    /** Decides the next window of each of these histories again, by today's decoder and rule. */
    public List<Rebuilt> rebuild(List<StationState> stations) {
        List<Replay> replays = stations.stream()
                .map(each -> new Replay(each, each, Course.between(each, each.rebuildFrom(), each.lastHeard())))
                .toList();
        Map<Replay, List<Reception>> decided = new HashMap<>();
        for (List<Replay> rest = replays; !rest.isEmpty(); ) {
            step(rest).forEach((replay, window) -> decided.put(replay, window.receptions()));
            rest = replays.stream()
                    .filter(replay -> !decided.containsKey(replay))
                    .toList();
        }
        decided.forEach((replay, covered) -> replay.latest().dropCoveredBy(covered));
        finish(replays);
        return replays.stream()
                .map(replay -> new Rebuilt(
                        replay.station(),
                        requireNonNull(decided.get(replay)),
                        replay.course().next()))
                .toList();
    }

    private void runToEnd(List<Replay> replays) {
        Deque<Replay> waiting = new ArrayDeque<>(replays);
        while (!waiting.isEmpty()) {
            List<Replay> group = new ArrayList<>();
            for (int reading = 0; reading < STATIONS_AT_ONCE && !waiting.isEmpty(); ) {
                reading += waiting.getFirst().mayReadAny() ? 1 : 0;
                group.add(waiting.removeFirst());
            }
            step(group);
            group.stream().filter(replay -> replay.course().next() != null).forEach(waiting::addLast);
        }
        finish(replays);
    }

    private void finish(List<Replay> replays) {
        settleDoubts(replays);
        Iterator<StationState> summarised =
                summaries.update(replays.stream().map(Replay::touched).toList()).iterator();
        replays.forEach(replay -> replay.summarised(summarised.next()));
    }

    /** Reads, decides and writes one window of each. Returns the windows, but for those that must be tried again. */
    private Map<Replay, Window> step(List<Replay> replays) {
        Map<Replay, Window> windows = windows(replays);
        List<Replay> ready = List.copyOf(windows.keySet());
        List<List<Transmission>> known = transmissions.around(ready.stream()
                .map(replay -> replay.surroundings(requireNonNull(windows.get(replay))))
                .toList());
        List<Revised> revisions = new ArrayList<>();
        for (int i = 0; i < ready.size(); i++) {
            Replay replay = ready.get(i);
            Revised revised = replay.decide(requireNonNull(windows.get(replay)), known.get(i));
            if (revised == null) {
                windows.remove(replay);
            } else {
                revisions.add(revised);
            }
        }
        transmissions.write(revisions);
        return windows;
    }

    private Map<Replay, Window> windows(List<Replay> replays) {
        List<Course> courses = replays.stream().map(Replay::course).toList();
        List<List<Reception>> behind =
                receptions.last(courses.stream().map(Course::behind).toList());
        List<List<Reception>> onward =
                receptions.first(courses.stream().map(Course::onward).toList());
        Map<Replay, Window> windows = new LinkedHashMap<>();
        for (int i = 0; i < replays.size(); i++) {
            Window window = courses.get(i).window(behind.get(i), onward.get(i));
            if (window != null) {
                windows.put(replays.get(i), window);
            }
        }
        return windows;
    }

    /** Looks near first, since a facet that a station seldom has may take a look through all of its history. */
    private void settleDoubts(List<Replay> replays) {
        List<Doubt> doubts = replays.stream()
                .flatMap(replay ->
                        replay.latest().doubts(replay.station()).map(last -> new Doubt(replay.latest(), last)))
                .toList();
        settle(settle(doubts).stream().map(Doubt::widened).toList());
    }

    /** Returns the doubts for which nothing was found. */
    private List<Doubt> settle(List<Doubt> doubts) {
        List<Optional<Transmission>> found =
                transmissions.last(doubts.stream().map(Doubt::question).toList());
        Map<Doubt, Transmission> answered = new LinkedHashMap<>();
        for (int i = 0; i < doubts.size(); i++) {
            Doubt doubt = doubts.get(i);
            found.get(i).ifPresent(last -> answered.put(doubt, last));
        }
        Iterator<List<Reception>> beside = receptions
                .first(answered.entrySet().stream()
                        .map(answer -> Run.at(
                                answer.getKey().question().station().key(),
                                answer.getValue().arrival()))
                        .toList())
                .iterator();
        answered.forEach((doubt, last) -> doubt.state().settle(doubt.question().facet(), last, beside.next()));
        return doubts.stream().filter(doubt -> !answered.containsKey(doubt)).toList();
    }

    private record Doubt(LatestState state, LastOf question) {
        Doubt widened() {
            return new Doubt(
                    state,
                    new LastOf(
                            question.station(),
                            question.facet(),
                            question.station().earliest()));
        }
    }
}
