package org.aprstelemetry.model.flight;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the flights in any number of fixes, in constant memory. It takes them a page at a time, in transmit order. */
public final class FlightScanner {
    /** This many fixes cover a whole ascent, or a whole descent, at one a second. */
    private static final int PHASE_FIXES = 8000;

    private static final int MAX_FIXES = 3 * PHASE_FIXES;

    private final @Nullable Double groundM;
    private final List<Flight> flights = new ArrayList<>();
    private List<Fix> fixes = new ArrayList<>();

    /** Where the fixes were last cut in the middle of something that was no flight, such as an aircraft's trip. */
    private @Nullable Instant cutAt;

    /** {@code groundM} is the elevation at the landing, or null if that is not given. */
    public FlightScanner(@Nullable Double groundM) {
        this.groundM = groundM;
    }

    public void add(List<Fix> page) {
        fixes.addAll(page);
        if (fixes.size() > MAX_FIXES) {
            dropOldFixes();
        }
    }

    /** All the flights so far, oldest first. */
    public List<Flight> flights() {
        return Stream.concat(flights.stream(), detect().stream()).toList();
    }

    private List<Flight> detect() {
        // The slow end of an aircraft's trip, without its start, could pass for a balloon.
        return FlightDetector.in(fixes, groundM).stream()
                .filter(flight -> !flight.launch().time().equals(cutAt))
                .toList();
    }

    /** Keeps the last fixes, and the first ones of a flight that may still go on. */
    private void dropOldFixes() {
        int from = fixes.size() - PHASE_FIXES;
        for (Flight flight : detect()) {
            if (indexOf(flight.latest()) >= fixes.size() - PHASE_FIXES) {
                keepFlight(Math.min(from, indexOf(flight.launch())));
                return;
            }
            flights.add(flight);
        }
        fixes = new ArrayList<>(fixes.subList(from, fixes.size()));
        cutAt = fixes.get(0).altitudeM() >= FlightDetector.LOWEST_M
                ? fixes.get(0).time()
                : null;
    }

    private void keepFlight(int launch) {
        int tail = fixes.size() - PHASE_FIXES;
        List<Fix> kept = new ArrayList<>(fixes.subList(launch, Math.min(launch + PHASE_FIXES, tail)));
        kept.add(launch + PHASE_FIXES < tail ? fixes.get(tail).afterSkipping() : fixes.get(tail));
        kept.addAll(fixes.subList(tail + 1, fixes.size()));
        fixes = kept;
    }

    private int indexOf(Flight.Waypoint waypoint) {
        return Collections.binarySearch(fixes, new Fix(waypoint.time(), 0, 0, 0), comparing(Fix::time));
    }
}
