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
import java.util.stream.Stream;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.presence.PresenceUpdateService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionQuery;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.summary.SummaryUpdateService;
import org.aprstelemetry.storage.transmission.LatestQuery;
import org.aprstelemetry.storage.transmission.TransmissionService;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Runs the replays of many stations together, so that one SQL statement serves all of them. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class ReplayService {
    /** Limits memory use, because each station with stored history may load thousands of rows for a window. */
    private static final int STATIONS_AT_ONCE = 128;

    private final ReceptionService receptions;
    private final TransmissionService transmissions;
    private final SummaryUpdateService summaries;
    private final PresenceUpdateService presence;
    private final Clock clock;

    ReplayService(
            ReceptionService receptions,
            TransmissionService transmissions,
            SummaryUpdateService summaries,
            PresenceUpdateService presence,
            Clock clock) {
        this.presence = presence;
        this.summaries = summaries;
        this.clock = clock;
        this.receptions = receptions;
        this.transmissions = transmissions;
    }

    /** Merges receptions that were just stored into their stations' histories. */
    public List<ReplayResult> merge(List<StationBatch> fresh) {
        List<StationReplay> replays = fresh.stream().map(StationReplay::ofNew).toList();
        runToEnd(replays);
        return IntStream.range(0, fresh.size())
                .mapToObj(i -> replays.get(i).result(fresh.get(i).receptions()))
                .toList();
    }

    /** Takes what was derived from receptions that were just deleted out of their stations' histories. */
    public List<StationState> withdraw(List<StationBatch> deleted) {
        List<StationReplay> replays = new ArrayList<>();
        for (StationBatch gone : deleted) {
            StationReplay replay = StationReplay.ofStored(gone.station(), ReplayCursor.aroundDeleted(gone));
            replay.latest().dropCoveredBy(gone.receptions());
            replays.add(replay);
        }
        runToEnd(replays);
        return replays.stream().map(StationReplay::station).toList();
    }

    /** Replays around a range whose data was just deleted, and looks up replacements for the lost attributes. */
    public StationState repair(StationState station, TimeRange gap, Set<StationAttribute> lost) {
        long from = gap.fromMicros() - Delays.MAX_DELAY;
        long to = gap.toMicros();
        StationReplay replay = StationReplay.ofStored(
                presence.clear(station, gap), ReplayCursor.between(station, from, to + Delays.MAX_DELAY));
        replay.latest().drop(lost);
        runToEnd(List.of(replay));
        return replay.station();
    }

    /** Replays the next window of each station's history with the current decoder and ordering rule. */
    public List<RebuildResult> rebuild(List<StationState> stations) {
        List<StationReplay> replays = stations.stream()
                .map(each ->
                        StationReplay.ofStored(each, ReplayCursor.between(each, each.rebuildFrom(), each.lastHeard())))
                .toList();
        Map<StationReplay, List<Reception>> decided = new HashMap<>();
        for (List<StationReplay> rest = replays; !rest.isEmpty(); ) {
            replayOneWindow(rest).forEach((replay, window) -> decided.put(replay, window.receptions()));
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
                reading += waiting.getFirst().mayLoadRows() ? 1 : 0;
                group.add(waiting.removeFirst());
            }
            replayOneWindow(group);
            group.stream().filter(replay -> replay.cursor().next() != null).forEach(waiting::addLast);
        }
        finish(replays);
    }

    private void finish(List<StationReplay> replays) {
        resolveLookups(replays);
        Iterator<StationState> summarised = summaries
                .update(replays.stream().map(StationReplay::changedRanges).toList())
                .iterator();
        replays.forEach(replay -> replay.afterSummaries(summarised.next()));
    }

    /** Replays one window for each station. Returns the windows, except for those that must be retried. */
    private Map<StationReplay, ReplayWindow> replayOneWindow(List<StationReplay> replays) {
        Map<StationReplay, ReplayWindow> windows = loadWindows(replays);
        List<StationReplay> ready = List.copyOf(windows.keySet());
        List<List<Transmission>> known = transmissions.neighbours(ready.stream()
                .map(replay -> replay.neighbourQuery(requireNonNull(windows.get(replay))))
                .toList());
        List<StationReplay.WindowChanges> revisions = new ArrayList<>();
        for (int i = 0; i < ready.size(); i++) {
            StationReplay replay = ready.get(i);
            StationReplay.WindowChanges revised =
                    replay.decide(requireNonNull(windows.get(replay)), known.get(i), clock.instant());
            if (revised == null) {
                windows.remove(replay);
            } else {
                revisions.add(revised);
            }
        }
        transmissions.write(revisions.stream()
                .map(StationReplay.WindowChanges::transmissions)
                .toList());
        Set<String> inSeveralPlaces = presence.apply(revisions.stream()
                .flatMap(each -> Stream.ofNullable(each.presence()))
                .toList());
        ready.stream()
                .filter(replay -> inSeveralPlaces.contains(replay.key()))
                .forEach(StationReplay::foundInSeveralPlaces);
        return windows;
    }

    private Map<StationReplay, ReplayWindow> loadWindows(List<StationReplay> replays) {
        List<ReplayCursor> cursors = replays.stream().map(StationReplay::cursor).toList();
        List<List<Reception>> preceding = receptions.last(
                cursors.stream().map(ReplayCursor::precedingQuery).toList());
        List<List<Reception>> onward =
                receptions.first(cursors.stream().map(ReplayCursor::onwardQuery).toList());
        Map<StationReplay, ReplayWindow> windows = new LinkedHashMap<>();
        for (int i = 0; i < replays.size(); i++) {
            ReplayWindow window = cursors.get(i).window(preceding.get(i), onward.get(i));
            if (window != null) {
                windows.put(replays.get(i), window);
            }
        }
        return windows;
    }

    /** Searches recent rows first, because finding a rare attribute may take a scan of the whole history. */
    private void resolveLookups(List<StationReplay> replays) {
        List<PendingLookup> lookups = replays.stream()
                .flatMap(replay ->
                        replay.latest().lookups(replay.station()).map(last -> new PendingLookup(replay.latest(), last)))
                .toList();
        lookUp(lookUp(lookups).stream().map(PendingLookup::widened).toList());
    }

    /** Runs the lookups, and returns those that found nothing. */
    private List<PendingLookup> lookUp(List<PendingLookup> lookups) {
        List<Optional<Transmission>> found =
                transmissions.last(lookups.stream().map(PendingLookup::query).toList());
        Map<PendingLookup, Transmission> answered = new LinkedHashMap<>();
        for (int i = 0; i < lookups.size(); i++) {
            PendingLookup lookup = lookups.get(i);
            found.get(i).ifPresent(last -> answered.put(lookup, last));
        }
        Iterator<List<Reception>> sameArrival = receptions
                .first(answered.entrySet().stream()
                        .map(answer -> ReceptionQuery.at(
                                answer.getKey().query().station().key(),
                                answer.getValue().arrival()))
                        .toList())
                .iterator();
        answered.forEach(
                (lookup, last) -> lookup.updater().resolve(lookup.query().attribute(), last, sameArrival.next()));
        return lookups.stream().filter(lookup -> !answered.containsKey(lookup)).toList();
    }

    private record PendingLookup(LatestStateUpdater updater, LatestQuery query) {
        PendingLookup widened() {
            StationState station = query.station();
            return new PendingLookup(updater, new LatestQuery(station, query.attribute(), station.earliest()));
        }
    }
}
