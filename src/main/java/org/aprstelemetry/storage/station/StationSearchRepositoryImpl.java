package org.aprstelemetry.storage.station;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.aprstelemetry.model.Coordinates;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;

class StationSearchRepositoryImpl implements StationSearchRepository {

    /** The haversine of the angle between two points, which grows with their distance. */
    private static final String DISTANCE =
            "sind((%1$s - %3$s) / 2) ^ 2 + cosd(%1$s) * cosd(%3$s) * sind((%2$s - %4$s) / 2) ^ 2";

    private static final String PLACED = """
            SELECT key, to_micros(last_heard), to_micros(position_time), position_packet, latitude, longitude, symbol, killed
            FROM station WHERE latitude IS NOT NULL AND
            """;

    private static final int FETCH_SIZE = 5000;

    private final JdbcClient jdbc;
    private final EntityManager entities;

    StationSearchRepositoryImpl(JdbcClient jdbc, EntityManager entities) {
        this.jdbc = jdbc;
        this.entities = entities;
    }

    @Override
    public List<Station> findPage(StationQuery query, @Nullable Coordinates near, ListPosition after, int limit) {
        StationQuery.Conditions where = query.conditions().and("NOT killed");
        String order = "key";
        if (near == null) {
            where.and("key > ?", after.key());
        } else {
            order = distance("latitude", "longitude", near) + ", key";
            where.and("latitude IS NOT NULL");
            Coordinates last = after.place();
            if (last != null) {
                where.and(
                        "(%s) > (%s, ?)"
                                .formatted(order, distance(literal(last.latitude()), literal(last.longitude()), near)),
                        after.key());
            }
        }
        Query page = entities.createNativeQuery(
                "SELECT * FROM station WHERE %s ORDER BY %s LIMIT %s".formatted(where.sql(), order, limit),
                Station.class);
        for (int i = 0; i < where.parameters().size(); i++) {
            page.setParameter(i + 1, where.parameters().get(i));
        }
        List<?> rows = page.getResultList();
        return rows.stream().map(Station.class::cast).toList();
    }

    @Override
    public void scanPlaced(StationQuery query, Consumer<PlacedStation> each) {
        scan(query.conditions().and("NOT killed"), each);
    }

    @Override
    public List<PlacedStation> findInSeveralPlaces(StationQuery query) {
        List<PlacedStation> found = new ArrayList<>();
        scan(query.conditions().and("several_places"), found::add);
        return found;
    }

    @Override
    public List<String> findKeys(StationQuery query) {
        StationQuery.Conditions where = query.conditions();
        return jdbc.sql("SELECT key FROM station WHERE " + where.sql())
                .params(where.parameters())
                .query((row, index) -> row.getString(1))
                .list();
    }

    private void scan(StationQuery.Conditions where, Consumer<PlacedStation> each) {
        jdbc.sql(PLACED + where.sql())
                .withFetchSize(FETCH_SIZE)
                .params(where.parameters())
                .query((RowCallbackHandler) row -> each.accept(placed(row)));
    }

    private static PlacedStation placed(ResultSet row) throws SQLException {
        return new PlacedStation(
                row.getString(1),
                row.getLong(2),
                row.getBoolean(8),
                LatestPacket.ofPosition(
                        row.getLong(3), row.getBytes(4), row.getDouble(5), row.getDouble(6), row.getString(7)));
    }

    private static String distance(String latitude, String longitude, Coordinates from) {
        return DISTANCE.formatted(latitude, longitude, literal(from.latitude()), literal(from.longitude()));
    }

    private static String literal(double number) {
        return "CAST(" + number + " AS float8)";
    }
}
