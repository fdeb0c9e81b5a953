package org.aprstelemetry.query.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aprstelemetry.model.EarthGeometry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.map.MapPosition;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.model.symbol.SymbolKind;
import org.aprstelemetry.query.track.TrackLines;
import org.aprstelemetry.query.track.TrackPoint;
import org.aprstelemetry.query.track.TrackSimplifier;

/** Makes the line behind a marker from its fixes. */
final class Tail {

    /** The position of a tracker at rest drifts by less than this. */
    private static final double DRIFT_M = 50;

    /** A shorter step is never a jump, since a packet's time may be minutes off. */
    private static final double MIN_JUMP_M = 10_000;

    private static final Set<SymbolKind> FLYING = Set.of(SymbolKind.BALLOON, SymbolKind.AIRCRAFT);
    private static final double MAX_FLYING_KMH = 1200;
    private static final double MAX_GROUND_KMH = 400;

    private Tail() {}

    /** Returns the lines between the jumps, with about so many points in all, or nothing if the marker has not moved. */
    static Optional<TrackLines> of(List<Sighting> fixes, SymbolKind kind, int maxPoints) {
        List<List<TrackPoint>> lines =
                cutAtJumps(fixes, FLYING.contains(kind) ? MAX_FLYING_KMH : MAX_GROUND_KMH).stream()
                        .filter(line -> line.stream().anyMatch(point -> metres(line.get(0), point) > DRIFT_M))
                        .toList();
        List<List<TrackPoint>> newest = lines.subList(Math.max(0, lines.size() - maxPoints / 2), lines.size());
        long total = newest.stream().mapToLong(List::size).sum();
        return newest.isEmpty()
                ? Optional.empty()
                : Optional.of(new TrackLines(newest.stream()
                        .map(line -> TrackSimplifier.simplify(
                                Math.max(2, (int) (line.size() * (long) maxPoints / total)), line))
                        .toList()));
    }

    private static List<List<TrackPoint>> cutAtJumps(List<Sighting> fixes, double maxKmh) {
        List<List<TrackPoint>> lines = new ArrayList<>();
        TrackPoint previous = null;
        for (Sighting fix : fixes) {
            MapPosition at = requireNonNull(fix.position());
            TrackPoint point =
                    new TrackPoint(Sighting.wholeSecond(fix.time()), at.latitude(), at.longitude(), Double.NaN);
            double step = previous == null ? 0 : metres(previous, point);
            if (previous == null
                    || step > MIN_JUMP_M + 1000 * maxKmh * (point.micros() - previous.micros()) / Micros.HOUR) {
                lines.add(new ArrayList<>(List.of(point)));
            } else if (step > 0) {
                lines.get(lines.size() - 1).add(point);
            }
            previous = point;
        }
        return lines;
    }

    private static double metres(TrackPoint from, TrackPoint to) {
        return EarthGeometry.metres(from.latitude(), from.longitude(), to.latitude(), to.longitude());
    }
}
