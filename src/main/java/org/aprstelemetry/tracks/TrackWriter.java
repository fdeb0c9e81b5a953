package org.aprstelemetry.tracks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.order.Fingerprint;
import org.aprstelemetry.platform.database.BulkWriter;
import org.aprstelemetry.platform.database.Columns;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.stations.Reception;
import org.aprstelemetry.stations.Sighting;
import org.aprstelemetry.stations.StationBatch;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Stores the positions that came without telemetry. Of exact copies, each clock hour keeps the earliest. */
@Component
public final class TrackWriter {
    private static final String READ = """
            SELECT q.n, to_micros(p.received_at)
            FROM unnest(?::text[], ?::bigint[], ?::bigint[]) WITH ORDINALITY AS q (station, hour, fingerprint, n),
                LATERAL (SELECT received_at FROM track_point
                         WHERE station = q.station AND hour = from_micros(q.hour) AND fingerprint = q.fingerprint
                           AND hour BETWEEN ? AND ? OFFSET 0) p
            """;

    private static final String DELETE = """
            DELETE FROM track_point p USING unnest(?::text[], ?::bigint[], ?::bigint[]) AS q (station, hour, fingerprint)
            WHERE p.station = ANY (ARRAY[q.station]) AND p.hour = from_micros(q.hour) AND p.fingerprint = q.fingerprint
            """;

    /** How many points back the original of a copy can be, in a log without times. */
    private static final int UNTIMED_COPY_REACH = 8;

    private final JdbcTemplate jdbc;
    private final BulkWriter bulk;

    TrackWriter(JdbcTemplate jdbc, BulkWriter bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    private record Key(String station, long hour, long fingerprint) {
        Key hourBefore() {
            return new Key(station, hour - Micros.HOUR, fingerprint);
        }
    }

    private record Point(Key key, int number, StationBatch batch, Reception reception, Position fix) {
        /** Whether a stored point can have this key. */
        boolean mayBeStored(Key wanted) {
            return wanted.hour() <= batch.stored().lastHeard();
        }

        /** Whether a point of the hour before can be recent enough for this one to be its copy. */
        boolean mayEcho() {
            return reception.receivedAt() - key.hour() < Reception.LATEST;
        }
    }

    public void store(List<StationBatch> batches) {
        List<Point> points = batches.stream()
                .flatMap(batch -> earliestOfEach(batch).stream())
                .toList();
        Map<Key, Long> arrivals = storedArrivals(points);
        List<Key> superseded = new ArrayList<>();
        List<Point> added = new ArrayList<>();
        for (Point point : points) {
            long arrival = point.reception().receivedAt();
            Long stored = arrivals.get(point.key());
            if (stored == null || arrival < stored) {
                if (stored != null) {
                    superseded.add(point.key());
                }
                added.add(point);
                arrivals.put(point.key(), arrival);
                Long before = arrivals.get(point.key().hourBefore());
                if (before == null || arrival - before >= Reception.LATEST) {
                    point.batch()
                            .add(Sighting.ofPosition(
                                    point.reception(), point.reception().sentAt()));
                }
            }
        }
        if (!superseded.isEmpty()) {
            jdbc.update(DELETE, columns(superseded).parameters());
        }
        bulk.copy(
                "track_point",
                "station, hour, fingerprint, time, received_at, latitude, longitude, altitude_m",
                added,
                (point, row) -> row.text(point.key().station())
                        .time(point.key().hour())
                        .int8(point.key().fingerprint())
                        .time(point.reception().sentAt())
                        .time(point.reception().receivedAt())
                        .float8(point.fix().latitude())
                        .float8(point.fix().longitude())
                        .float8(point.fix().altitudeM()));
    }

    public void forget(String key) {
        jdbc.update("DELETE FROM track_point WHERE station = ?", key);
    }

    private static Collection<Point> earliestOfEach(StationBatch batch) {
        Map<Key, Point> points = new LinkedHashMap<>();
        for (Reception reception : batch.receptions()) {
            Position fix = reception.fix();
            if (fix != null && reception.packet().telemetry() == null) {
                long hour = reception.receivedAt() - Math.floorMod(reception.receivedAt(), Micros.HOUR);
                Key key = new Key(batch.key(), hour, fingerprint(reception, fix));
                Point earlier = points.get(key);
                // Without times a whole log lies in one hour, so there a packet from far back is a return.
                while (earlier != null && !reception.timed() && points.size() - earlier.number() > UNTIMED_COPY_REACH) {
                    key = new Key(batch.key(), hour, key.fingerprint() + 1);
                    earlier = points.get(key);
                }
                if (earlier == null) {
                    points.put(key, new Point(key, points.size(), batch, reception, fix));
                }
            }
        }
        return points.values();
    }

    /** Copies differ in their path and in the blanks at their end. Mic-E keeps its latitude in the header. */
    private static long fingerprint(Reception reception, Position fix) {
        byte[] raw = reception.raw();
        int end = raw.length;
        while (raw[end - 1] >= 0 && raw[end - 1] <= ' ') {
            end--;
        }
        return Fingerprint.add(
                Fingerprint.EMPTY ^ Double.doubleToLongBits(fix.latitude()),
                raw,
                reception.packet().informationStart(),
                end);
    }

    private Map<Key, Long> storedArrivals(Collection<Point> points) {
        List<Key> keys = new ArrayList<>();
        for (Point point : points) {
            if (point.mayBeStored(point.key())) {
                keys.add(point.key());
            }
            if (point.mayEcho() && point.mayBeStored(point.key().hourBefore())) {
                keys.add(point.key().hourBefore());
            }
        }
        Map<Key, Long> arrivals = new HashMap<>();
        if (!keys.isEmpty()) {
            jdbc.query(
                    READ,
                    row -> {
                        arrivals.put(keys.get(row.getInt(1) - 1), row.getLong(2));
                    },
                    columns(keys).bounds(Key::hour).parameters());
        }
        return arrivals;
    }

    private static Columns<Key> columns(List<Key> keys) {
        return Columns.of(keys).text(Key::station).int8(Key::hour).int8(Key::fingerprint);
    }
}
