package org.aprstelemetry.tracks;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.platform.database.Columns;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Reception;
import org.aprstelemetry.stations.ReceptionWriter;
import org.aprstelemetry.stations.Sighting;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.stations.StationBatch;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads tracks. */
@Service
public class Tracks {
    /** The points of the station and range in {@code q}. A plain position that only echoes the hour before is none. */
    private static final String POINTS = """
            SELECT time, rank, received_at, latitude, longitude, altitude_m FROM report
            WHERE station = q.station AND duplicate IN (false, true) AND time BETWEEN q.first AND q.last
              AND on_track AND replaced_in IS NULL
            UNION ALL
            SELECT time, 0, received_at, latitude, longitude, altitude_m FROM track_point p
            WHERE station = q.station AND hour BETWEEN q.first - interval '1 hour' AND q.last + interval '1 hour'
              AND time BETWEEN q.first AND q.last
              AND NOT EXISTS (
                  SELECT FROM track_point e
                  WHERE (e.station, e.hour, e.fingerprint) = (q.station, p.hour - interval '1 hour', p.fingerprint)
                    AND e.received_at > p.received_at - interval '%s microseconds' OFFSET 0)
            """.formatted(Reception.LATEST);

    private static final String TRACK = """
            SELECT to_micros(time), latitude, longitude, coalesce(altitude_m, 'NaN')
            FROM (SELECT ?::text AS station, from_micros(?) AS first, from_micros(?) AS last) q, LATERAL (%s) p
            ORDER BY time, rank, received_at
            """.formatted(POINTS);

    /** What was taken for the latest may be an hour late, or the copy of one that was, so the search starts earlier. */
    private static final String LATEST = """
            SELECT q.n, to_micros(time), to_micros(received_at), latitude, longitude
            FROM (SELECT station, n, from_micros(at) - interval '3 hours' AS first, timestamptz 'infinity' AS last
                  FROM unnest(?::text[], ?::bigint[]) WITH ORDINALITY AS q (station, at, n)) q,
                LATERAL (%s ORDER BY time DESC, rank DESC, received_at DESC LIMIT 1) p
            """.formatted(POINTS);

    /** The most points in an answer. Twice as many are held while a longer track is read. */
    static final int MOST_POINTS = 50_000;

    private final JdbcTemplate jdbc;
    private final ReceptionWriter receptions;

    Tracks(DataSource database, ReceptionWriter receptions) {
        this.jdbc = new JdbcTemplate(database);
        this.jdbc.setFetchSize(10_000);
        this.receptions = receptions;
    }

    private record End(
            StationBatch batch, ReceptionWriter.Moment moment, long time, double latitude, double longitude) {}

    /** Sets the latest position from the end of the track, for the stations where an earlier log put it in doubt. */
    public void settleLatest(List<StationBatch> batches) {
        List<StationBatch> doubtful =
                batches.stream().filter(StationBatch::isPositionInDoubt).toList();
        if (doubtful.isEmpty()) {
            return;
        }
        List<End> ends = jdbc.query(
                LATEST,
                (row, index) -> {
                    StationBatch batch = doubtful.get(row.getInt(1) - 1);
                    return new End(
                            batch,
                            new ReceptionWriter.Moment(batch.key(), row.getLong(3)),
                            row.getLong(2),
                            row.getDouble(4),
                            row.getDouble(5));
                },
                Columns.of(doubtful)
                        .text(StationBatch::key)
                        .int8(StationBatch::positionTime)
                        .parameters());
        ends.removeIf(end -> end.time() == end.batch().positionTime());
        Map<ReceptionWriter.Moment, Set<ByteBuffer>> packets =
                receptions.read(ends.stream().map(End::moment).toList());
        for (End end : ends) {
            for (ByteBuffer raw : packets.getOrDefault(end.moment(), Set.of())) {
                byte[] bytes = new byte[raw.remaining()];
                raw.get(0, bytes);
                Reception reception =
                        new Reception(end.moment().receivedAt(), true, bytes, PacketDecoder.UNLIMITED.decode(bytes));
                Position fix = reception.fix();
                if (fix != null && fix.latitude() == end.latitude() && fix.longitude() == end.longitude()) {
                    end.batch().correctPosition(Sighting.ofPosition(reception, end.time()));
                }
            }
        }
    }

    @Transactional(readOnly = true)
    Track read(Station station, TimeRange range, int most) {
        return requireNonNull(jdbc.query(
                TRACK,
                rows -> {
                    List<TrackPoint> points = new ArrayList<>();
                    long total = 0;
                    for (; rows.next(); total++) {
                        points.add(new TrackPoint(
                                rows.getLong(1), rows.getDouble(2), rows.getDouble(3), rows.getDouble(4)));
                        points = points.size() < 2 * MOST_POINTS ? points : Thinning.to(MOST_POINTS, points);
                    }
                    return new Track(station.name(), Thinning.to(most, points), total);
                },
                station.key(),
                Micros.of(range.from()),
                Micros.of(range.to())));
    }
}
