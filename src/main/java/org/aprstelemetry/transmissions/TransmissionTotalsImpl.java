package org.aprstelemetry.transmissions;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

class TransmissionTotalsImpl implements TransmissionTotals {

    private static final String TOTALS = """
            SELECT count(*) AS samples, coalesce(sum(cardinality(copies)), 0) AS duplicates, count(*) FILTER (WHERE late) AS late,
                   count(*) FILTER (WHERE restart) AS restarts, sum(missed) AS missed,
                   round(count(*)::numeric / (count(*) + sum(missed)), 4) AS heard_share, min(time) AS first, max(time) AS last
            FROM transmission WHERE station = ? AND kind IN (0, 1) AND replaced_in IS NULL HAVING count(*) > 0""";

    private final JdbcClient jdbc;

    TransmissionTotalsImpl(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public Optional<Totals> totals(String key) {
        return jdbc.sql(TOTALS).param(key).query(Totals.class).optional();
    }
}
