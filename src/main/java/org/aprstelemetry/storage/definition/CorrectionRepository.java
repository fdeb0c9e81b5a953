package org.aprstelemetry.storage.definition;

import java.util.List;
import java.util.Optional;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.CrudRepository;

interface CorrectionRepository extends CrudRepository<CorrectionEntity, Integer> {

    @NativeQuery("SELECT * FROM correction WHERE station = ANY (:stations) ORDER BY id")
    List<CorrectionEntity> of(String[] stations);

    Optional<CorrectionEntity> findByStationAndId(String station, int id);

    int countByStation(String station);

    int deleteByStation(String station);
}
