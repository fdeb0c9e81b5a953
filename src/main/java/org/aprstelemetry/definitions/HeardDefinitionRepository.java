package org.aprstelemetry.definitions;

import java.util.List;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.Repository;

interface HeardDefinitionRepository extends Repository<HeardDefinition, HeardDefinition.Key> {
    @NativeQuery(
            "SELECT * FROM definition WHERE station = ANY (:stations) AND NOT repeated ORDER BY heard_at, kind, digest")
    List<HeardDefinition> versions(String[] stations);
}
