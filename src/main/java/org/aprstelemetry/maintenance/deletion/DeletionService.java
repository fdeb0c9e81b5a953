package org.aprstelemetry.maintenance.deletion;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.definition.CorrectionService;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.HeardDefinitionService;
import org.aprstelemetry.storage.presence.PresenceUpdateService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionQuery;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.replay.ReplayService;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.station.StationStateService;
import org.aprstelemetry.storage.station.StationsChangedEvent;
import org.aprstelemetry.storage.station.StationsDeletedEvent;
import org.aprstelemetry.storage.summary.SummaryUpdateService;
import org.aprstelemetry.storage.transmission.LatestQuery;
import org.aprstelemetry.storage.transmission.TransmissionService;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** Deletes all or part of a station's data. */
@Service
public final class DeletionService {
    private final StationService stations;
    private final StationStateService states;
    private final ReceptionService receptions;
    private final TransmissionService transmissions;
    private final HeardDefinitionService heard;
    private final DefinitionService definitions;
    private final CorrectionService corrections;
    private final ReplayService replays;
    private final SummaryUpdateService summaries;
    private final PresenceUpdateService presence;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    DeletionService(
            StationService stations,
            StationStateService states,
            ReceptionService receptions,
            TransmissionService transmissions,
            HeardDefinitionService heard,
            DefinitionService definitions,
            CorrectionService corrections,
            ReplayService replays,
            SummaryUpdateService summaries,
            PresenceUpdateService presence,
            ApplicationEventPublisher events,
            Clock clock) {
        this.summaries = summaries;
        this.presence = presence;
        this.events = events;
        this.clock = clock;
        this.stations = stations;
        this.states = states;
        this.receptions = receptions;
        this.transmissions = transmissions;
        this.heard = heard;
        this.definitions = definitions;
        this.corrections = corrections;
        this.replays = replays;
    }

    /** Returns whether there was anything to delete. */
    boolean deleteStation(String key) {
        return stations.writeWithoutTimeLimit(List.of(key), () -> {
            boolean wasDefined = definitions.unset(key);
            boolean wasCorrected = corrections.deleteStation(key);
            return deleteHeardData(List.of(key)) > 0 || wasDefined || wasCorrected;
        });
    }

    /** Deletes what arrived in the range, as if it had never been received. Returns whether the station exists. */
    boolean takeBack(String key, TimeRange range) {
        return stations.writeWithoutTimeLimit(List.of(key), () -> {
            StationState station = states.read(key).revised(false, clock.instant());
            if (station.wasHeard()) {
                Set<StationAttribute> lost = attributesArrivedIn(range, station);
                receptions.delete(List.of(key), range);
                heard.delete(key, range);
                transmissions.removeArrivals(station, range);
                repair(station, range, lost);
            }
            return station.wasHeard();
        });
    }

    /** Repairs a station after its receptions in this range were deleted, or deletes it if nothing is left. */
    public void repair(StationState station, TimeRange gap, Set<StationAttribute> lost) {
        saveOrDelete(List.of(replays.repair(station, gap, lost)), repaired -> gap.contains(repaired.lastHeard()));
    }

    /** Deletes an origin's receptions in ranges of different stations, as if they had never come. Returns their number. */
    int takeBack(int origin, List<ReceptionQuery> ranges) {
        List<String> keys = ranges.stream().map(ReceptionQuery::key).toList();
        return stations.writeWithoutTimeLimit(keys, () -> {
            Map<String, StationState> before = states.read(keys);
            List<Reception> deleted = receptions.delete(origin, ranges);
            List<StationBatch> byStation = StationBatch.group(deleted, before);
            List<ReceptionQuery> definitionMoments = deleted.stream()
                    .filter(gone -> gone.packet().definition() != null)
                    .map(gone -> ReceptionQuery.at(gone.key(), gone.receivedAt()))
                    .distinct()
                    .toList();
            List<Reception> survivors = receptions.first(definitionMoments).stream()
                    .flatMap(List::stream)
                    .toList();
            heard.withdraw(byStation, StationBatch.group(survivors, before));
            Map<String, Long> lastDeleted =
                    deleted.stream().collect(toMap(Reception::key, Reception::receivedAt, Math::max));
            saveOrDelete(
                    replays.withdraw(byStation),
                    station -> requireNonNull(lastDeleted.get(station.key())) >= station.lastHeard());
            return deleted.size();
        });
    }

    /** Saves stations that have lost data, and deletes those of which nothing is left. */
    private void saveOrDelete(List<StationState> repaired, Predicate<StationState> lostItsLast) {
        Map<String, Long> lastHeard =
                lastHeard(repaired.stream().filter(lostItsLast).toList());
        Map<Boolean, List<StationState>> isLeft = repaired.stream()
                .collect(partitioningBy(station -> !lostItsLast.test(station) || lastHeard.containsKey(station.key())));
        List<StationState> left = requireNonNull(isLeft.get(true));
        presence.deleteAfter(lastHeard);
        Set<String> withSamples = transmissions.withSamples(left);
        states.save(left.stream()
                .map(station -> station.afterDeletion(
                        lastHeard.getOrDefault(station.key(), station.lastHeard()),
                        withSamples.contains(station.key())))
                .toList());
        events.publishEvent(
                new StationsChangedEvent(left.stream().map(StationState::key).toList()));
        deleteHeardData(requireNonNull(isLeft.get(false)).stream()
                .map(StationState::key)
                .toList());
    }

    /** The latest attributes that arrived in the range. If the transmission has expired, its send time is used. */
    private Set<StationAttribute> attributesArrivedIn(TimeRange range, StationState station) {
        Set<StationAttribute> attributes = EnumSet.noneOf(StationAttribute.class);
        station.latest().forEach((attribute, latest) -> {
            long arrival = transmissions
                    .last(List.of(new LatestQuery(station, attribute, latest.time())))
                    .get(0)
                    .map(Transmission::arrival)
                    .orElse(latest.time());
            if (range.contains(arrival)) {
                attributes.add(attribute);
            }
        });
        return attributes;
    }

    /** Checks every source of a last-heard time, because retention can delete one and keep the others. */
    private Map<String, Long> lastHeard(List<StationState> repaired) {
        List<String> keys = repaired.stream().map(StationState::key).toList();
        List<List<Reception>> lastReceptions = receptions.last(repaired.stream()
                .map(station -> new ReceptionQuery(station.key(), station.firstHeard(), station.lastHeard(), 1))
                .toList());
        List<@Nullable Long> lastTransmissions = transmissions.lastHeard(keys);
        List<@Nullable Long> lastDefinitions = heard.lastHeard(keys);
        Map<String, Long> times = new HashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            Stream.of(
                            lastReceptions.get(i).stream().map(Reception::receivedAt),
                            Stream.ofNullable(lastTransmissions.get(i)),
                            Stream.ofNullable(lastDefinitions.get(i)),
                            repaired.get(i).latest().values().stream().map(LatestPacket::time))
                    .flatMap(source -> source)
                    .forEach(time -> times.merge(key, time, Math::max));
        }
        return times;
    }

    private int deleteHeardData(List<String> keys) {
        if (keys.isEmpty()) {
            return 0;
        }
        events.publishEvent(new StationsDeletedEvent(states.read(keys).values().stream()
                .filter(StationState::wasHeard)
                .toList()));
        receptions.delete(keys, TimeRange.ALL);
        heard.deleteStations(keys);
        transmissions.deleteStations(keys);
        summaries.deleteStations(keys);
        presence.deleteStations(keys);
        return states.delete(keys);
    }
}
