package org.aprstelemetry.query.flight;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
 * Reads the fixes for flight detection, a page at a time. It starts where no flight of the range can have begun yet.
 * When a whole page stays on the ground or floats at one altitude, the altitude index shows where that ends, and
 * reading resumes a page earlier.
 */
final class FixReader {
    /** Even at one fix a second, a page covers the climb from a launch to the lowest indexed altitude band. */
    private static final int PAGE_SIZE = 1500;

    /** The page before a flight covers no more than this, so that a station without altitudes is not searched in full. */
    private static final long MAX_PAGE_TIME = Micros.DAY;

    /** This holds a page of fixes that are up to three minutes apart. */
    private static final long USUAL_PAGE_TIME = 4 * Micros.DAY;

    /** A flight can go on after a silence of up to two months. */
    private static final long MAX_SILENCE = 60 * Micros.DAY;

    /** The search for a launch gives up after this many pages, which is five hours at one fix a second. */
    private static final int MAX_PAGES_BACK = 12;

    /** A station is not flying while it stays below the altitude bands for this long. */
    private static final Duration MIN_GROUND_TIME = Duration.ofHours(1);

    /** Nor is it while it keeps its altitude there, to within this many metres, for this long. */
    private static final double LEVEL_M = 30;

    private static final Duration MIN_LEVEL_TIME = Duration.ofMinutes(2);

    /** A floating balloon may drift across the border between two altitude bands. */
    private static final int MAX_FLOAT_BANDS = 2;

    /** The highest and the lowest twentieth of a page's altitudes are ignored as possible outliers. */
    private static final int OUTLIER_DIVISOR = 20;

    private final HistoryService history;
    private final Map<String, Long> revisions;
    private final TimeRange range;
    private final Consumer<List<Fix>> reader;
    private PagePosition position;
    private boolean hasRead;

    private FixReader(
            HistoryService history, Map<String, Long> revisions, TimeRange range, Consumer<List<Fix>> reader) {
        this.history = history;
        this.revisions = revisions;
        this.range = range;
        this.reader = reader;
        this.position = PagePosition.start(range, Direction.ASC);
    }

    /** Passes on the pages that are needed to find the flights which reach into {@code wanted}. */
    static void read(
            HistoryService history,
            Map<String, Long> revisions,
            TimeRange lifetime,
            TimeRange wanted,
            Consumer<List<Fix>> reader) {
        long start = wanted.fromMicros() <= lifetime.fromMicros()
                ? lifetime.fromMicros()
                : new FixReader(history, revisions, lifetime, reader).timeBeforeLaunch(wanted.fromMicros());
        FixReader forward =
                new FixReader(history, revisions, lifetime.intersect(new TimeRange(start, wanted.toMicros())), reader);
        forward.skip(AltitudeBands.GROUND);
        for (List<Fix> page = forward.readPage(); page.size() == PAGE_SIZE; page = forward.readPage()) {
            steadyBands(page).ifPresent(forward::skip);
        }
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

    /** Searches backwards for a time before the launch of the flight that may be under way at {@code time}. */
    private long timeBeforeLaunch(long time) {
        Optional<Instant> lastAloft = history.lastAt(
                revisions.keySet(), AltitudeBands.GROUND.others(), new TimeRange(time - MAX_SILENCE, time));
        if (lastAloft.isEmpty()) {
            return time - MAX_PAGE_TIME;
        }
        long at = Micros.of(lastAloft.get());
        for (int pages = 0; pages < MAX_PAGES_BACK; pages++) {
            TimeRange earlier = new TimeRange(range.fromMicros(), at);
            List<Fix> page = fixes(lastPage(earlier), false);
            Optional<Fix> onGround = lastOnGround(page);
            if (onGround.isPresent() || page.size() < PAGE_SIZE) {
                return onGround.map(fix -> Micros.of(fix.time())).orElse(range.fromMicros());
            }
            long pageStart = Micros.of(page.get(0).time());
            at = steadyBands(page).map(bands -> enteredAt(bands, pageStart)).orElse(pageStart);
        }
        return at;
    }

    /** Returns the first fix of the page's last period on the ground, if it has one. */
    private static Optional<Fix> lastOnGround(List<Fix> page) {
        Fix lowUntil = null;
        Fix levelUntil = null;
        for (int at = page.size() - 1; at >= 0; at--) {
            Fix fix = page.get(at);
            if (!AltitudeBands.GROUND.contains(fix.altitudeM())) {
                lowUntil = null;
                levelUntil = null;
                continue;
            }
            lowUntil = requireNonNullElse(lowUntil, fix);
            levelUntil = levelUntil == null || Math.abs(levelUntil.altitudeM() - fix.altitudeM()) > LEVEL_M
                    ? fix
                    : levelUntil;
            // A tracker that has lost its fix at height may report 0 m.
            if (fix.altitudeM() != 0
                    && (fix.time().plus(MIN_GROUND_TIME).isBefore(lowUntil.time())
                            || fix.time().plus(MIN_LEVEL_TIME).isBefore(levelUntil.time()))) {
                return Optional.of(fix);
            }
        }
        return Optional.empty();
    }

    /** When the station entered the bands in which it was at {@code time}. */
    private long enteredAt(AltitudeBands bands, long time) {
        long elsewhere = history.lastAt(revisions.keySet(), bands.others(), new TimeRange(range.fromMicros(), time))
                .map(Micros::of)
                .orElse(range.fromMicros());
        return history.firstAt(revisions.keySet(), bands, new TimeRange(elsewhere, time))
                .map(Micros::of)
                .orElse(time);
    }

    private List<Fix> readPage() {
        return pass(scan(range, Direction.ASC, position), false);
    }

    /** Skips ahead, and reads only the last page of fixes before the station leaves these altitude bands. */
    private void skip(AltitudeBands altitudes) {
        TimeRange rest = position.rest(range, Direction.ASC);
        Instant leavesAt =
                history.firstAt(revisions.keySet(), altitudes.others(), rest).orElse(rest.to());
        boolean onGround = altitudes.bands().isEmpty();
        long end = Micros.of(
                onGround
                        ? leavesAt
                        : history.lastAt(revisions.keySet(), altitudes, new TimeRange(rest.from(), leavesAt))
                                .orElse(rest.from()));
        long start = onGround ? Math.max(rest.fromMicros(), end - MAX_PAGE_TIME) : rest.fromMicros();
        List<StationTransmission> tail = lastPage(new TimeRange(start, end));
        boolean skipped = tail.size() == PAGE_SIZE || (hasRead && start > rest.fromMicros());
        tail.removeIf(stored -> hasRead && stored.transmission().time() <= rest.fromMicros());
        if (tail.isEmpty() && end > rest.fromMicros()) {
            position = PagePosition.start(TimeRange.at(end), Direction.ASC);
        }
        pass(tail, skipped);
    }

    /** The range's last fixes, in transmit order. */
    private List<StationTransmission> lastPage(TimeRange part) {
        List<StationTransmission> page =
                new ArrayList<>(scan(part, Direction.DESC, PagePosition.start(part, Direction.DESC)));
        Collections.reverse(page);
        return page;
    }

    /** No index has the rows with an altitude, so without a near bound each page would pass over all the other rows. */
    private List<StationTransmission> scan(TimeRange part, Direction order, PagePosition after) {
        List<StationTransmission> found = List.of();
        for (Iterator<TimeRange> near = after.rest(part, order).wideningParts(USUAL_PAGE_TIME, order);
                found.size() < PAGE_SIZE && near.hasNext(); ) {
            found = history.scan(
                    new HistoryQuery(revisions, RequiredContent.ALTITUDE, near.next(), order, after, PAGE_SIZE));
        }
        return found;
    }

    private List<Fix> pass(List<StationTransmission> found, boolean afterSkip) {
        List<Fix> page = fixes(found, afterSkip);
        if (!found.isEmpty()) {
            position = HistoryQuery.positionOf(found.get(found.size() - 1).transmission());
            hasRead = true;
            reader.accept(page);
        }
        return page;
    }

    private static List<Fix> fixes(List<StationTransmission> found, boolean afterSkip) {
        return IntStream.range(0, found.size())
                .mapToObj(i -> toFix(found.get(i).transmission(), afterSkip && i == 0))
                .flatMap(Optional::stream)
                .toList();
    }
}
