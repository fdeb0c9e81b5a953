package org.aprstelemetry.maintenance.deletion;

import java.time.Clock;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.HeardDefinitionService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionQuery;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.replay.ReplayService;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.station.StationStateService;
import org.aprstelemetry.storage.summary.SummaryUpdateService;
import org.aprstelemetry.storage.transmission.LatestQuery;
import org.aprstelemetry.storage.transmission.TransmissionService;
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
    private final ReplayService replays;
    private final SummaryUpdateService summaries;
    private final Clock clock;

    DeletionService(
            StationService stations,
            StationStateService states,
            ReceptionService receptions,
            TransmissionService transmissions,
            HeardDefinitionService heard,
            DefinitionService definitions,
            ReplayService replays,
            SummaryUpdateService summaries,
            Clock clock) {
        this.summaries = summaries;
        this.clock = clock;
        this.stations = stations;
        this.states = states;
        this.receptions = receptions;
        this.transmissions = transmissions;
        this.heard = heard;
        this.definitions = definitions;
        this.replays = replays;
    }

    /** Returns whether there was anything to delete. */
    boolean deleteStation(String key) {
        return stations.writeWithoutTimeLimit(List.of(key), () -> {
            boolean wasDefined = definitions.unset(key);
            return deleteHeardData(key) || wasDefined;
        });
    }

    /** Deletes what arrived in the range, as if it had never been received. Returns whether the station exists. */
    boolean takeBack(String key, TimeRange range) {
        return stations.writeWithoutTimeLimit(List.of(key), () -> {
            StationState station = states.read(key).revised(false, clock.instant());
            if (station.wasHeard()) {
                Set<StationAttribute> lost = attributesArrivedIn(range, station);
                receptions.delete(key, range);
                heard.delete(key, range);
                transmissions.removeArrivals(station, range);
                repair(station, range, lost);
            }
            return station.wasHeard();
        });
    }

    /** Repairs a station after its receptions in this range were deleted, or deletes it if nothing is left. */
    public void repair(StationState station, TimeRange gap, Set<StationAttribute> lost) {
        StationState repaired = replays.repair(station, gap, lost);
        Optional<Long> lastHeard =
                gap.contains(station.lastHeard()) ? lastHeard(repaired) : Optional.of(station.lastHeard());
        lastHeard.ifPresentOrElse(
                last -> states.save(List.of(repaired.afterDeletion(last, transmissions.hasSamples(repaired)))),
                () -> deleteHeardData(station.key()));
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
    private Optional<Long> lastHeard(StationState station) {
        ReceptionQuery last = new ReceptionQuery(station.key(), station.firstHeard(), station.lastHeard(), 1);
        return Stream.of(
                        receptions.last(List.of(last)).get(0).stream().map(Reception::receivedAt),
                        transmissions.lastHeard(station.key()).stream(),
                        heard.lastHeard(station.key()).map(Micros::of).stream(),
                        station.latest().values().stream().map(LatestPacket::time))
                .flatMap(times -> times)
                .max(Comparator.naturalOrder());
    }

    private boolean deleteHeardData(String key) {

        receptions.delete(key, TimeRange.ALL);
        heard.delete(key, TimeRange.ALL);
        transmissions.deleteStation(key);
        summaries.deleteStation(key);
        return states.delete(key);
    }
}
