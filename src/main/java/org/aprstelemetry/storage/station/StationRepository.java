package org.aprstelemetry.storage.station;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface StationRepository extends Repository<Station, String>, StationSearchRepository, StationBulkRepository {
    Optional<Station> findById(String key);

    long countByKeyNot(String key);

    long countByDerivedByLessThan(int rule);

    @Query("SELECT key FROM Station WHERE derivedBy < :rule")
    List<String> derivedBefore(int rule, Limit limit);

    @Modifying
    @Query("DELETE FROM Station WHERE key IN :keys")
    int deleteStations(Collection<String> keys);

    @NativeQuery("SELECT * FROM station WHERE key = ANY (:keys)")
    List<Station> withKeys(String[] keys);

    @NativeQuery("SELECT name FROM station WHERE key = ANY (:keys) AND name <> key")
    List<String> namesOtherThanKeys(String[] keys);
}
