package org.aprstelemetry.storage.definition;

import java.util.List;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.repository.CrudRepository;

interface OperatorDefinitionRepository extends CrudRepository<OperatorDefinition, String> {
    @NativeQuery("SELECT * FROM operator_definition WHERE station = ANY (:stations)")
    List<OperatorDefinition> of(String[] stations);
}
