package org.aprstelemetry.storage.station;

import java.util.List;
import java.util.function.Consumer;
import org.aprstelemetry.model.Coordinates;
import org.jspecify.annotations.Nullable;

/** The part of the repository that finds the stations of a {@link StationQuery}. Its SQL varies with the query. */
interface StationSearchRepository {

    /** Leaves out killed objects. The order is by key, or by the distance from a point. */
    List<Station> findPage(StationQuery query, @Nullable Coordinates near, ListPosition after, int limit);

    /** Leaves out killed objects. It reads by JDBC and in chunks, because a map may have every station in view. */
    void scanPlaced(StationQuery query, Consumer<PlacedStation> each);

    List<PlacedStation> findInSeveralPlaces(StationQuery query);

    List<String> findKeys(StationQuery query);
}
