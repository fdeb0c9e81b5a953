package org.aprstelemetry.storage.transmission;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface TransmissionRepository
        extends Repository<TransmissionEntity, TransmissionEntity.Key>,
                TransmissionBulkRepository,
                TransmissionHistoryRepository {
    String IN_BANDS = """
            FROM unnest(:stations) AS q (station), unnest(:bands) AS h (band), LATERAL (
                SELECT time FROM transmission
                WHERE station = q.station AND floor(altitude_m / 3000) = h.band AND altitude_m >= 3000
                  AND time BETWEEN :from AND :to AND replaced_in IS NULL
            """;

    <S extends TransmissionEntity> List<S> saveAllAndFlush(Iterable<S> rows);

    @NativeQuery("SELECT to_micros(min(time)) " + IN_BANDS + " ORDER BY time LIMIT 1) t")
    @Nullable
    Long firstAt(String[] stations, Integer[] bands, Instant from, Instant to);

    @NativeQuery("SELECT to_micros(max(time)) " + IN_BANDS + " ORDER BY time DESC LIMIT 1) t")
    @Nullable
    Long lastAt(String[] stations, Integer[] bands, Instant from, Instant to);

    @NativeQuery("""
            SELECT station FROM unnest(:stations, :since) AS q (station, since), LATERAL (
                SELECT FROM transmission
                WHERE station = q.station AND floor(altitude_m / 3000) = ANY (CAST(:bands AS float8[])) AND altitude_m >= 3000
                  AND time >= from_micros(q.since) AND time >= :earliest LIMIT 1) t""")
    List<String> aloftSince(String[] stations, Long[] since, Integer[] bands, Instant earliest);

    /** Returns each station's last telemetry sample. The bounds on time let PostgreSQL skip partitions. */
    @NativeQuery("""
            SELECT t.* FROM unnest(:stations, :lastHeard) AS q (station, last_heard), LATERAL (
                SELECT t.* FROM unnest('{0,1}'::smallint[]) AS k (kind), LATERAL (
                    SELECT * FROM transmission
                    WHERE station = q.station AND kind = k.kind AND replaced_in IS NULL
                      AND time <= from_micros(q.last_heard) AND time BETWEEN :from AND :to
                    ORDER BY time DESC, rank DESC, digest DESC LIMIT 1) t
                ORDER BY time DESC, t.kind DESC LIMIT 1) t
            """)
    List<TransmissionEntity> lastSamples(String[] stations, Long[] lastHeard, Instant from, Instant to);

    @NativeQuery("""
            SELECT (SELECT to_micros(max(coalesce(last_heard, time))) FROM transmission WHERE station = q.station AND replaced_in IS NULL)
            FROM unnest(:stations) WITH ORDINALITY AS q (station, n) ORDER BY n""")
    List<@Nullable Long> lastHeard(String[] stations);

    @Modifying
    @NativeQuery("""
            UPDATE transmission SET replaced_in = :revision
            WHERE station = :station AND kind IN (0, 1, 2, 3, 4) AND replaced_in IS NULL
              AND time BETWEEN :earliest AND :to AND coalesce(received_at, time) BETWEEN :from AND :to""")
    int removeArrivals(String station, long revision, Instant earliest, Instant from, Instant to);

    @Modifying
    @NativeQuery("""
            UPDATE transmission
            SET (copies, last_heard) = (
                SELECT array_agg(at ORDER BY at), nullif(coalesce(from_micros(max(at)), received_at), time)
                FROM unnest(copies) AS at WHERE from_micros(at) NOT BETWEEN :from AND :to)
            WHERE station = :station AND replaced_in IS NULL AND copies IS NOT NULL
              AND time BETWEEN :earliest AND :to AND last_heard >= :from""")
    void removeCopies(String station, Instant earliest, Instant from, Instant to);

    @Modifying
    @Query("DELETE FROM TransmissionEntity WHERE station IN :stations")
    void deleteStations(Collection<String> stations);

    @Modifying
    @NativeQuery("DELETE FROM transmission WHERE replaced_in < :revision")
    void deleteReplacedBefore(long revision);
}
