package org.aprstelemetry.model.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aprstelemetry.model.EarthGeometry;
import org.aprstelemetry.model.Micros;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the things that different senders report under one name. Two repeaters named by their frequency are two
 * places. A sonde that many gateways report is one, because each report lies within reach of the one before. A name with
 * one sender is always one place, however it jumps. Places are numbered from 0, as they appear.
 */
public final class OwnerPlaces {

    /** Two senders' positions of one fixed thing differ by less than this. */
    public static final double SAME_PLACE_M = 10_000;

    private static final double AIRBORNE_M = 3000;

    /** The jet stream carries a sonde at up to this speed. */
    private static final double MAX_SPEED_M_PER_S = 110;

    /** After a longer silence, being within reach would prove nothing. */
    private static final long MAX_GAP = 2 * Micros.HOUR;

    private final Map<@Nullable String, Report> lastByOwner = new HashMap<>();
    private final List<Report> lastByPlace = new ArrayList<>();

    private record Point(long time, double latitude, double longitude, boolean airborne) {
        double metresTo(Point other) {
            return EarthGeometry.metres(latitude, longitude, other.latitude, other.longitude);
        }

        double secondsTo(Point later) {
            return (double) Math.min(later.time - time, MAX_GAP) / Micros.SECOND;
        }
    }

    /** A report, with the point that its owner reported before it in the same place. */
    private record Report(
            @Nullable String owner,
            int place,
            Point at,
            @Nullable Point previous) {

        boolean reaches(Point next) {
            double speed = previous == null ? 0 : 2 * previous.metresTo(at) / Math.max(1, previous.secondsTo(at));
            speed = at.airborne() || next.airborne() ? MAX_SPEED_M_PER_S : Math.min(speed, MAX_SPEED_M_PER_S);
            return at.metresTo(next) <= SAME_PLACE_M + speed * at.secondsTo(next);
        }
    }

    /**
     * Takes the next position in the order of time, and returns the number of its place.
     *
     * @param owner null for a station's own position
     * @param altitudeM NaN when it was not sent
     */
    public int add(@Nullable String owner, long time, double latitude, double longitude, double altitudeM) {
        Point point = new Point(time, latitude, longitude, altitudeM >= AIRBORNE_M);
        Report own = lastByOwner.get(owner);
        int place = own != null && lastByOwner.size() == 1 ? own.place() : choose(owner, own, point);
        Report report = new Report(owner, place, point, own != null && own.place() == place ? own.at() : null);
        lastByOwner.put(owner, report);
        if (place == lastByPlace.size()) {
            lastByPlace.add(report);
        } else {
            lastByPlace.set(place, report);
        }
        return place;
    }

    /** The place that the owner reported last, or -1. */
    int placeOf(@Nullable String owner) {
        Report last = lastByOwner.get(owner);
        return last == null ? -1 : last.place();
    }

    /** Whether any owner's last report is of this place. */
    boolean isKept(int place) {
        return lastByOwner.values().stream().anyMatch(last -> last.place() == place);
    }

    private int choose(@Nullable String owner, @Nullable Report own, Point point) {
        Report nearest = null;
        for (Report last : lastByPlace) {
            if (last.reaches(point)
                    && (nearest == null
                            || last.at().metresTo(point) < nearest.at().metresTo(point))) {
                nearest = last;
            }
        }
        if (nearest != null) {
            return nearest.place();
        }
        boolean movesItsOwn =
                own != null && Objects.equals(lastByPlace.get(own.place()).owner(), owner);
        return own != null && movesItsOwn ? own.place() : lastByPlace.size();
    }
}
