package org.aprstelemetry.transmissions;

import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.aprstelemetry.platform.web.TimeRange;
import org.springframework.jdbc.core.JdbcTemplate;

class TransmissionTrackImpl implements TransmissionTrack {
    private static final String POINTS = """
            SELECT to_micros(time), latitude, longitude, coalesce(altitude_m, 'NaN') FROM transmission
            WHERE station = ANY (?) AND kind IN (0, 1, 2, 3) AND time BETWEEN ? AND ? AND latitude IS NOT NULL AND replaced_in IS NULL
            ORDER BY time, kind, rank, digest
            """;

    private final JdbcTemplate jdbc;

    TransmissionTrackImpl(DataSource database) {
        this.jdbc = new JdbcTemplate(database);
        this.jdbc.setFetchSize(10_000);
    }

    @Override
    public void forEachPoint(List<String> keys, TimeRange range, Consumer<TrackPoint> reader) {
        jdbc.query(
                POINTS,
                row -> {
                    reader.accept(new TrackPoint(row.getLong(1), row.getDouble(2), row.getDouble(3), row.getDouble(4)));
                },
                keys.toArray(String[]::new),
                range.from().atOffset(ZoneOffset.UTC),
                range.to().atOffset(ZoneOffset.UTC));
    }
}
