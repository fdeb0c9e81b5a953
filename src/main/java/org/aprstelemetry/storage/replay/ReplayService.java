package org.aprstelemetry.storage.replay;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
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
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionQuery;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.summary.SummaryUpdateService;
import org.aprstelemetry.storage.transmission.LatestQuery;
import org.aprstelemetry.storage.transmission.StationChanges;
import org.aprstelemetry.storage.transmission.TransmissionService;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Runs the replays of many stations side by side, so that they share their statements. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class ReplayService {
    /** A station with a past may read some thousands of rows, so only so many are in memory at once. */
    private static final int STATIONS_AT_ONCE = 128;

    private final ReceptionService receptions;
    private final TransmissionService transmissions;
    private final SummaryUpdateService summaries;
    private final Clock clock;

    ReplayService(
            ReceptionService receptions,
            TransmissionService transmissions,
            SummaryUpdateService summaries,
            Clock clock) {
        this.summaries = summaries;
        this.clock = clock;
        this.receptions = receptions;
        this.transmissions = transmissions;
    }

    /** Takes receptions that were just stored into their stations' histories. */
    public List<ReplayResult> merge(List<StationBatch> fresh) {
        List<StationReplay> replays = fresh.stream()
                .map(heard -> new StationReplay(heard.station(), heard.stationAfter(), ReplayCursor.through(heard)))
                .toList();
        runToEnd(replays);
        return IntStream.range(0, fresh.size())
                .mapToObj(i -> replays.get(i).result(fresh.get(i).receptions()))
                .toList();
    }

    /** Mends a history around a range whose receptions and transmissions were just removed, and with them some facets. */
    public StationState mend(StationState station, TimeRange gap, Set<StationAttribute> lost) {
        long from = gap.fromMicros() - Delays.MAX_DELAY;
        long to = gap.toMicros();
        StationReplay replay =
                new StationReplay(station, station, ReplayCursor.between(station, from, to + Delays.MAX_DELAY));
        replay.latest().drop(lost);
        runToEnd(List.of(replay));
        return replay.station();
    }

    /** Decides the next window of each of these histories again, by today's decoder and rule. */
    public List<RebuildResult> rebuild(List<StationState> stations) {
        List<StationReplay> replays = stations.stream()
                .map(each ->
                        new StationReplay(each, each, ReplayCursor.between(each, each.rebuildFrom(), each.lastHeard())))
                .toList();
        Map<StationReplay, List<Reception>> decided = new HashMap<>();
        for (List<StationReplay> rest = replays; !rest.isEmpty(); ) {
            step(rest).forEach((replay, window) -> decided.put(replay, window.receptions()));
            rest = replays.stream()
                    .filter(replay -> !decided.containsKey(replay))
                    .toList();
        }
        decided.forEach((replay, covered) -> replay.latest().dropCoveredBy(covered));
        finish(replays);
        return replays.stream()
                .map(replay -> new RebuildResult(
                        replay.station(),
                        requireNonNull(decided.get(replay)),
                        replay.cursor().next()))
                .toList();
    }

    private void runToEnd(List<StationReplay> replays) {
        Deque<StationReplay> waiting = new ArrayDeque<>(replays);
        while (!waiting.isEmpty()) {
            List<StationReplay> group = new ArrayList<>();
            for (int reading = 0; reading < STATIONS_AT_ONCE && !waiting.isEmpty(); ) {
                reading += waiting.getFirst().mayReadAny() ? 1 : 0;
                group.add(waiting.removeFirst());
            }
            step(group);
            group.stream().filter(replay -> replay.cursor().next() != null).forEach(waiting::addLast);
        }
        finish(replays);
    }

    private void finish(List<StationReplay> replays) {
        settleDoubts(replays);
        Iterator<StationState> summarised = summaries
                .update(replays.stream().map(StationReplay::touched).toList())
                .iterator();
        replays.forEach(replay -> replay.summarised(summarised.next()));
    }

    /** Reads, decides and writes one window of each. Returns the windows, but for those that must be tried again. */
    private Map<StationReplay, ReplayWindow> step(List<StationReplay> replays) {
        Map<StationReplay, ReplayWindow> windows = windows(replays);
        List<StationReplay> ready = List.copyOf(windows.keySet());
        List<List<Transmission>> known = transmissions.neighbours(ready.stream()
                .map(replay -> replay.neighbourQuery(requireNonNull(windows.get(replay))))
                .toList());
        List<StationChanges> revisions = new ArrayList<>();
        for (int i = 0; i < ready.size(); i++) {
            StationReplay replay = ready.get(i);
            StationChanges revised = replay.decide(requireNonNull(windows.get(replay)), known.get(i), clock.instant());
            if (revised == null) {
                windows.remove(replay);
            } else {
                revisions.add(revised);
            }
        }
        transmissions.write(revisions);
        return windows;
    }

    private Map<StationReplay, ReplayWindow> windows(List<StationReplay> replays) {
        List<ReplayCursor> cursors = replays.stream().map(StationReplay::cursor).toList();
        List<List<Reception>> behind =
                receptions.last(cursors.stream().map(ReplayCursor::behind).toList());
        List<List<Reception>> onward =
                receptions.first(cursors.stream().map(ReplayCursor::onward).toList());
        Map<StationReplay, ReplayWindow> windows = new LinkedHashMap<>();
        for (int i = 0; i < replays.size(); i++) {
            ReplayWindow window = cursors.get(i).window(behind.get(i), onward.get(i));
            if (window != null) {
                windows.put(replays.get(i), window);
            }
        }
        return windows;
    }

    /** Looks near first, since a facet that a station seldom has may take a look through all of its history. */
    private void settleDoubts(List<StationReplay> replays) {
        List<PendingLookup> lookups = replays.stream()
                .flatMap(replay ->
                        replay.latest().lookups(replay.station()).map(last -> new PendingLookup(replay.latest(), last)))
                .toList();
        settle(settle(lookups).stream().map(PendingLookup::widened).toList());
    }

    /** Returns the doubts for which nothing was found. */
    private List<PendingLookup> settle(List<PendingLookup> lookups) {
        List<Optional<Transmission>> found =
                transmissions.last(lookups.stream().map(PendingLookup::question).toList());
        Map<PendingLookup, Transmission> answered = new LinkedHashMap<>();
        for (int i = 0; i < lookups.size(); i++) {
            PendingLookup lookup = lookups.get(i);
            found.get(i).ifPresent(last -> answered.put(lookup, last));
        }
        Iterator<List<Reception>> beside = receptions
                .first(answered.entrySet().stream()
                        .map(answer -> ReceptionQuery.at(
                                answer.getKey().question().station().key(),
                                answer.getValue().arrival()))
                        .toList())
                .iterator();
        answered.forEach(
                (lookup, last) -> lookup.state().settle(lookup.question().attribute(), last, beside.next()));
        return lookups.stream().filter(lookup -> !answered.containsKey(lookup)).toList();
    }

    private record PendingLookup(LatestStateUpdater state, LatestQuery question) {
        PendingLookup widened() {
            StationState station = question.station();
            return new PendingLookup(state, new LatestQuery(station, question.attribute(), station.earliest()));
        }
    }
}
