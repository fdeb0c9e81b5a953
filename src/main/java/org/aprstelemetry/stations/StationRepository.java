package org.aprstelemetry.stations;

import java.util.Optional;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.repository.Repository;

interface StationRepository extends Repository<Station, String>, JpaSpecificationExecutor<Station> {
    Optional<Station> findById(String key);
}
