package org.aprstelemetry.query.flight;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.flight.Fix;
import org.aprstelemetry.model.flight.Flight;
import org.aprstelemetry.model.flight.FlightDetector;
import org.aprstelemetry.model.flight.FlightMilestone;
import org.aprstelemetry.model.flight.FlightScanner;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.replay.NewTransmission;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.LatestPacket;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Detects flights in the stored fixes. Flights are never stored, so they reflect every change to the history. */
@Service
public final class FlightService {

    /** Even a slow descent from the lowest indexed altitude reaches the ground within this time. */
    private static final long MAX_DESCENT_TIME = 6 * Micros.HOUR;

    private static final double MAX_WIND_KMH = 450;

    private final HistoryService history;

    FlightService(HistoryService history) {
        this.history = history;
    }

    /** A launch, burst or landing that a batch has just revealed, with the current state of its flight. */
    public record NewMilestone(StationState station, FlightMilestone milestone, Flight flight) {}

    /** Returns the flights that overlap the range, using only the fixes up to the end of the range. */
    public List<Flight> of(CallsignGroup group, TimeRange range, @Nullable Double groundM) {
        Map<String, Long> revisions = group.stations().stream().collect(toMap(Station::key, Station::revision));
        FlightScanner scanner = new FlightScanner(groundM);
        FixReader.read(history, revisions, group.lifetime(), range, scanner::add);
        return scanner.flights().stream()
                .filter(flight -> !flight.latest().time().isBefore(range.from()))
                .toList();
    }

    /**
     * Returns the milestones that the new fixes reveal. The result is the same inside their transaction and after it.
     */
    public List<NewMilestone> newMilestones(List<ReplayResult> stations) {
        List<ReplayResult> withNewFixes = stations.stream()
                .filter(station -> !newFixes(station).isEmpty() && !isAircraft(station))
                .toList();
        Set<String> aloft = history.recentlyAloft(withNewFixes.stream()
                .collect(toMap(
                        station -> station.after().key(),
                        station -> Micros.of(newFixes(station).get(0).time()) - MAX_DESCENT_TIME)));
        return withNewFixes.stream()
                .filter(station -> aloft.contains(station.after().key()) || climbsOrFalls(station))
                .flatMap(this::newMilestones)
                .toList();
    }

    private Stream<NewMilestone> newMilestones(ReplayResult station) {
        List<Fix> fresh = newFixes(station);
        Set<Instant> times = fresh.stream().map(Fix::time).collect(toSet());
        FlightScanner withFresh = new FlightScanner(null);
        FlightScanner withoutFresh = new FlightScanner(null);
        StationState state = station.after();
        FixReader.read(
                history,
                Map.of(state.key(), state.revision()),
                state.lifetime(),
                TimeRange.of(fresh.get(0).time(), null),
                page -> {
                    withFresh.add(page);
                    withoutFresh.add(page.stream()
                            .filter(fix -> !times.contains(fix.time()))
                            .toList());
                });
        List<Flight> before = withoutFresh.flights();
        return withFresh.flights().stream()
                .flatMap(flight -> flight.milestones().stream()
                        .filter(milestone -> before.stream().noneMatch(known -> hadPassed(known, flight, milestone)))
                        .map(milestone -> new NewMilestone(station.after(), milestone, flight)));
    }

    /** A late fix may shift a milestone that was already reported, which must not count as a new milestone. */
    private static boolean hadPassed(Flight known, Flight flight, FlightMilestone milestone) {
        return !known.launch().time().isAfter(flight.latest().time())
                && !flight.launch().time().isAfter(known.latest().time())
                && known.milestones().stream().anyMatch(each -> each.kind() == milestone.kind());
    }

    /** Spares the model the aircraft that report a speed beyond any wind, which send most of the high fixes. */
    private static boolean isAircraft(ReplayResult station) {
        return station.newTransmissions().stream()
                .map(sent -> sent.transmission().content().fix())
                .allMatch(fix -> fix == null || requireNonNullElse(fix.speedKmh(), 0.0) > MAX_WIND_KMH);
    }

    /** A cheap first check, which avoids reading the history of every car that drives in the mountains. */
    private static boolean climbsOrFalls(ReplayResult station) {
        LatestPacket latest = station.before().latest().get(StationAttribute.POSITION);
        List<Fix> fresh = newFixes(station);
        if (fresh.stream().allMatch(fix -> fix.altitudeM() < FlightDetector.LOWEST_M)) {
            return false;
        }
        Position previous = latest == null || latest.packet() == null
                ? null
                : PacketDecoder.UNLIMITED.decode(latest.packet()).fix();
        if (latest == null || previous == null || previous.altitudeM() == null || fresh.size() > 1) {
            return true;
        }
        double seconds = Math.abs(Micros.of(fresh.get(0).time()) - latest.time()) / (double) Micros.SECOND;
        return Math.abs(fresh.get(0).altitudeM() - previous.altitudeM())
                >= seconds * FlightDetector.FAST_CLIMB_RATE / 4;
    }

    private static List<Fix> newFixes(ReplayResult station) {
        return station.newTransmissions().stream()
                .map(NewTransmission::transmission)
                .sorted(Transmission.ORDER)
                .flatMap(sent -> FixReader.toFix(sent, false).stream())
                .toList();
    }
}
