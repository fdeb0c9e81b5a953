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
 * Reads the fixes for flight detection, at a cost that does not grow with the history. When a whole page stays on the
 * ground or floats at one altitude, the altitude index shows where that ends, and reading resumes a page earlier.
 */
final class FixReader {

    /** Even at one fix a second, a page covers the climb from a launch to the lowest indexed altitude band. */
    private static final int PAGE_SIZE = 1500;
    /** A floating balloon may drift across the border between two altitude bands. */
    private static final int MAX_FLOAT_BANDS = 2;
    /** The highest and the lowest twentieth of a page's altitudes are ignored as possible outliers. */
    private static final int OUTLIER_DIVISOR = 20;

    private final HistoryService history;
    private final Map<String, Long> revisions;
    private final TimeRange range;
    private final List<Fix> fixes = new ArrayList<>();
    private PagePosition position;

    private FixReader(HistoryService history, Map<String, Long> revisions, TimeRange range) {
        this.history = history;
        this.revisions = revisions;
        this.range = range;
        this.position = PagePosition.start(range, Direction.ASC);
    }

    static List<Fix> read(HistoryService history, Map<String, Long> revisions, TimeRange range) {
        FixReader reader = new FixReader(history, revisions, range);
        reader.skip(AltitudeBands.GROUND);
        for (List<Fix> page = reader.readPage(); page.size() == PAGE_SIZE; page = reader.readPage()) {
            steadyBands(page).ifPresent(reader::skip);
        }
        return reader.fixes;
    }

    /** Returns empty if the transmission has no altitude. */
    static Optional<Fix> toFix(Transmission sent, boolean afterSkip) {
        Position fix = sent.content().fix();
        return fix == null || fix.altitudeM() == null
                ? Optional.empty()
                : Optional.of(new Fix(
                        Micros.toInstant(sent.time()),
                        fix.latitude(),
                        fix.longitude(),
                        fix.altitudeM(),
                        fix.speedKmh() != null && fix.speedKmh() == 0,
                        afterSkip));
    }

    /** Returns the bands that the page stays in (no bands on the ground), or empty if its altitude is not steady. */
    private static Optional<AltitudeBands> steadyBands(List<Fix> page) {
        double[] sorted = page.stream().mapToDouble(Fix::altitudeM).sorted().toArray();
        double lowM = sorted[PAGE_SIZE / OUTLIER_DIVISOR];
        AltitudeBands altitudes = AltitudeBands.between(lowM, sorted[PAGE_SIZE - PAGE_SIZE / OUTLIER_DIVISOR]);
        boolean steady = altitudes.bands().size() <= MAX_FLOAT_BANDS
                && altitudes.contains(lowM)
                && altitudes.contains(page.get(PAGE_SIZE - 1).altitudeM());
        return steady ? Optional.of(altitudes) : Optional.empty();
    }

    private List<Fix> readPage() {
        int from = fixes.size();
        add(scan(range, Direction.ASC, position), false);
        return fixes.subList(from, fixes.size());
    }

    /** Skips ahead, and reads only the last page of fixes before the station leaves these altitude bands. */
    private void skip(AltitudeBands altitudes) {
        TimeRange rest = position.rest(range, Direction.ASC);
        Instant leavesAt =
                history.firstAt(revisions.keySet(), altitudes.others(), rest).orElse(rest.to());
        TimeRange stay = new TimeRange(rest.from(), leavesAt);
        Instant end = altitudes.bands().isEmpty()
                ? leavesAt
                : history.lastAt(revisions.keySet(), altitudes, stay).orElse(rest.from());
        TimeRange ahead = new TimeRange(rest.from(), end);
        List<StationTransmission> tail =
                new ArrayList<>(scan(ahead, Direction.DESC, PagePosition.start(ahead, Direction.DESC)));
        boolean skipped = tail.size() == PAGE_SIZE;
        Collections.reverse(tail);
        tail.removeIf(stored -> !fixes.isEmpty() && stored.transmission().time() <= rest.fromMicros());
        add(tail, skipped);
    }

    private List<StationTransmission> scan(TimeRange part, Direction order, PagePosition after) {
        return history.scan(new HistoryQuery(revisions, RequiredContent.ALTITUDE, part, order, after, PAGE_SIZE));
    }

    private void add(List<StationTransmission> found, boolean afterSkip) {
        for (int i = 0; i < found.size(); i++) {
            Transmission sent = found.get(i).transmission();
            toFix(sent, afterSkip && i == 0).ifPresent(fixes::add);
            position = HistoryQuery.positionOf(sent);
        }
    }
}
