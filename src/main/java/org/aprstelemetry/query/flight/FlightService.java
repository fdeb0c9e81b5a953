package org.aprstelemetry.query.flight;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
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

/** Finds stations' flights in what is stored. Nothing about them is kept, so they follow every change of the history. */
@Service
public final class FlightService {

    /** A flight is known to be the same one after a silence of up to two months. */
    private static final Duration WATCHED = Duration.ofDays(90);
    /** From the lowest height that the index knows, a slow fall is over within this. */
    private static final long LANDING_WITHIN = 6 * Micros.HOUR;

    private final HistoryService history;

    FlightService(HistoryService history) {
        this.history = history;
    }

    /** A milestone that a batch of packets has just shown, with its flight as it stands now. */
    public record Passed(StationState station, FlightMilestone milestone, Flight flight) {}

    /** The flights that reach into the range, as the fixes up to its end show them. */
    public List<Flight> of(CallsignGroup group, TimeRange range, @Nullable Double groundM) {
        Map<String, Long> revisions = group.stations().stream().collect(toMap(Station::key, Station::revision));
        List<Fix> fixes = FixReader.read(
                history, revisions, group.lifetime().within(new TimeRange(TimeRange.ALL.from(), range.to())));
        return FlightDetector.in(fixes, groundM).stream()
                .filter(flight -> !flight.latest().time().isBefore(range.from()))
                .toList();
    }

    /** What the flights of these stations have passed with their new fixes. Call it in the transaction that stored them. */
    public List<Passed> passed(List<ReplayResult> stations) {
        List<ReplayResult> placed = stations.stream()
                .filter(station -> !newFixes(station).isEmpty())
                .toList();
        Set<String> lately = history.recentlyAloft(placed.stream()
                .collect(toMap(
                        station -> station.after().key(),
                        station -> Micros.of(newFixes(station).get(0).time()) - LANDING_WITHIN)));
        return placed.stream()
                .filter(station -> lately.contains(station.after().key()) || climbsOrFalls(station))
                .flatMap(this::passed)
                .toList();
    }

    private Stream<Passed> passed(ReplayResult station) {
        List<Fix> fresh = newFixes(station);
        Set<Instant> times = fresh.stream().map(Fix::time).collect(toSet());
        TimeRange range = TimeRange.of(
                fresh.get(0).time().minus(WATCHED),
                Micros.toInstant(station.after().lastHeard()));
        List<Fix> fixes = FixReader.read(history, Map.of(station.after().key(), Long.MAX_VALUE), range);
        List<Flight> before = FlightDetector.in(
                fixes.stream().filter(fix -> !times.contains(fix.time())).toList(), null);
        return FlightDetector.in(fixes, null).stream()
                .flatMap(flight -> flight.milestones().stream()
                        .filter(milestone -> before.stream().noneMatch(known -> hadPassed(known, flight, milestone)))
                        .map(milestone -> new Passed(station.after(), milestone, flight)));
    }

    /** A late fix may move a milestone, and that is no news. */
    private static boolean hadPassed(Flight known, Flight flight, FlightMilestone milestone) {
        return !known.launch().time().isAfter(flight.latest().time())
                && !flight.launch().time().isAfter(known.latest().time())
                && known.milestones().stream().anyMatch(each -> each.kind() == milestone.kind());
    }

    /** Spares the cars in the mountains a look at their histories. */
    private static boolean climbsOrFalls(ReplayResult station) {
        LatestPacket latest = station.before().latest().get(StationAttribute.POSITION);
        List<Fix> fresh = newFixes(station);
        if (fresh.stream().allMatch(fix -> fix.altitudeM() < FlightDetector.LOWEST_M)) {
            return false;
        }
        Position was = latest == null || latest.packet() == null
                ? null
                : PacketDecoder.UNLIMITED.decode(latest.packet()).fix();
        if (latest == null || was == null || was.altitudeM() == null || fresh.size() > 1) {
            return true;
        }
        double seconds = Math.abs(Micros.of(fresh.get(0).time()) - latest.time()) / (double) Micros.SECOND;
        return Math.abs(fresh.get(0).altitudeM() - was.altitudeM()) >= seconds * FlightDetector.BRISK_MS / 4;
    }

    private static List<Fix> newFixes(ReplayResult station) {
        return station.newTransmissions().stream()
                .map(NewTransmission::transmission)
                .sorted(Transmission.ORDER)
                .flatMap(sent -> FixReader.fix(sent, false).stream())
                .toList();
    }
}
