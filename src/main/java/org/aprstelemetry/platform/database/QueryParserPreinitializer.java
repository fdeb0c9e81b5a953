package org.aprstelemetry.platform.database;

import org.springframework.boot.autoconfigure.preinitialize.BackgroundPreinitializer;
import org.springframework.data.jpa.repository.query.DeclaredQuery;
import org.springframework.data.jpa.repository.query.QueryEnhancerFactories;

/** The parser of the repositories' queries is slow on its first use, so another core uses it early in the start. */
final class QueryParserPreinitializer implements BackgroundPreinitializer {

    @Override
    public void preinitialize() {
        QueryEnhancerFactories.hql().create(DeclaredQuery.jpqlQuery("SELECT s FROM Station s WHERE s.key = :key"));
    }
}
