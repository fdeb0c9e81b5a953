package org.aprstelemetry.query.flight;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.flight.Fix;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.transmission.AltitudeBands;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.aprstelemetry.storage.transmission.StationTransmission;

/**
 * Reads the fixes that flights are found in, at a cost that does not grow with the history. Once a whole page stays
 * on the ground or floats at one height, the index of heights tells where that ends, and reading goes on just before.
 */
final class FixReader {

    /** At one fix a second, this still reaches from a launch to the lowest band of the index. */
    private static final int PAGE = 1500;
    /** A float may straddle the border of two bands. */
    private static final int WIDEST_FLOAT = 2;
    /** One fix in so many may be wild without making a page unsteady. */
    private static final int WILD_ONE_IN = 20;

    private final HistoryService history;
    private final Map<String, Long> revisions;
    private final TimeRange range;
    private final List<Fix> fixes = new ArrayList<>();
    private PagePosition place;

    private FixReader(HistoryService history, Map<String, Long> revisions, TimeRange range) {
        this.history = history;
        this.revisions = revisions;
        this.range = range;
        this.place = PagePosition.start(range, Direction.ASC);
    }

    static List<Fix> read(HistoryService history, Map<String, Long> revisions, TimeRange range) {
        FixReader reader = new FixReader(history, revisions, range);
        reader.skip(AltitudeBands.NONE);
        for (List<Fix> page = reader.next(); page.size() == PAGE; page = reader.next()) {
            steadyIn(page).ifPresent(reader::skip);
        }
        return reader.fixes;
    }

    /** Nothing for a transmission without an altitude. */
    static Optional<Fix> fix(Transmission sent, boolean afterSkip) {
        Position at = sent.content().fix();
        return at == null || at.altitudeM() == null
                ? Optional.empty()
                : Optional.of(new Fix(
                        Micros.toInstant(sent.time()), at.latitude(), at.longitude(), at.altitudeM(), afterSkip));
    }

    /** The bands that the page stays in, which are none on the ground. */
    private static Optional<AltitudeBands> steadyIn(List<Fix> page) {
        double[] sorted = page.stream().mapToDouble(Fix::altitudeM).sorted().toArray();
        double lowM = sorted[PAGE / WILD_ONE_IN];
        AltitudeBands heights = AltitudeBands.between(lowM, sorted[PAGE - PAGE / WILD_ONE_IN]);
        boolean steady = heights.bands().size() <= WIDEST_FLOAT
                && heights.hold(lowM)
                && heights.hold(page.get(PAGE - 1).altitudeM());
        return steady ? Optional.of(heights) : Optional.empty();
    }

    private List<Fix> next() {
        int from = fixes.size();
        add(
                history.scan(new HistoryQuery(revisions, RequiredContent.ALTITUDE, range, Direction.ASC, place, PAGE)),
                false);
        return fixes.subList(from, fixes.size());
    }

    /** Passes over all but the last page before the station leaves these heights. */
    private void skip(AltitudeBands heights) {
        TimeRange rest = place.rest(range, Direction.ASC);
        Instant leaves =
                history.firstAt(revisions.keySet(), heights.others(), rest).orElse(rest.to());
        TimeRange stay = new TimeRange(rest.from(), leaves);
        Instant end = heights.bands().isEmpty()
                ? leaves
                : history.lastAt(revisions.keySet(), heights, stay).orElse(rest.from());
        TimeRange ahead = new TimeRange(rest.from(), end);
        List<StationTransmission> tail = new ArrayList<>(history.scan(new HistoryQuery(
                revisions,
                RequiredContent.ALTITUDE,
                ahead,
                Direction.DESC,
                PagePosition.start(ahead, Direction.DESC),
                PAGE)));
        boolean skips = tail.size() == PAGE;
        Collections.reverse(tail);
        tail.removeIf(filed -> !fixes.isEmpty() && filed.transmission().time() <= rest.fromMicros());
        add(tail, skips);
    }

    private void add(List<StationTransmission> found, boolean afterSkip) {
        for (int i = 0; i < found.size(); i++) {
            Transmission sent = found.get(i).transmission();
            fix(sent, afterSkip && i == 0).ifPresent(fixes::add);
            place = HistoryQuery.positionOf(sent);
        }
    }
}
