package org.aprstelemetry.storage.definition;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface HeardDefinitionRepository extends Repository<HeardDefinition, HeardDefinition.Key>, DefinitionBulkRepository {
    String OF_KIND = "SELECT * FROM definition WHERE station = q.station AND kind = k.kind AND NOT repeated";

    /**
     * The versions that can apply in each station's range, oldest first. Two senders who disagree make a new version
     * every few minutes for years, so only the last thousand of each kind in a range are read.
     */
    @NativeQuery("""
            SELECT d.*
            FROM (SELECT station, from_micros(first) AS first, from_micros(last) AS last
                  FROM unnest(:stations, :firsts, :lasts) AS r (station, first, last)
                  WHERE EXISTS (SELECT FROM definition WHERE station = r.station OFFSET 0) OFFSET 0) q,
                unnest(ARRAY['PARM', 'UNIT', 'EQNS', 'BITS']) AS k (kind),
                LATERAL (
            """
            + "(" + OF_KIND + " AND heard_at <= q.first ORDER BY heard_at DESC, digest DESC LIMIT 1) UNION ALL "
            + "(" + OF_KIND
            + " AND heard_at > q.first AND heard_at <= q.last ORDER BY heard_at DESC LIMIT 1000) UNION ALL "
            + "(" + OF_KIND + " AND heard_at > q.last ORDER BY heard_at, digest LIMIT 1)"
            + ") d ORDER BY heard_at, kind, digest")
    List<HeardDefinition> versions(String[] stations, Long[] firsts, Long[] lasts);

    @NativeQuery("""
            SELECT (SELECT to_micros(max(heard_at)) FROM definition WHERE station = q.station)
            FROM unnest(:stations) WITH ORDINALITY AS q (station, n) ORDER BY n""")
    List<@Nullable Long> lastHeard(String[] stations);

    @Modifying
    @Query("DELETE FROM HeardDefinition WHERE station IN :stations")
    void deleteStations(Collection<String> stations);

    @Modifying
    @Query("DELETE FROM HeardDefinition WHERE station = :station AND heardAt BETWEEN :from AND :to")
    int delete(String station, Instant from, Instant to);

    @Modifying
    @Query("DELETE FROM HeardDefinition WHERE repeated AND heardAt < :cutoff")
    void deleteRepeatsBefore(Instant cutoff);
}
