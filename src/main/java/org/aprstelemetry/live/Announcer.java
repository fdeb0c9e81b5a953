package org.aprstelemetry.live;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.ingest.BatchStored;
import org.aprstelemetry.platform.database.Columns;
import org.aprstelemetry.platform.database.Locks;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Notifies the instances that have listeners of what a batch stored. PostgreSQL delivers that on commit. */
@Component
final class Announcer {
    static final String CHANNEL = "aprs_stored";

    /** A notification holds under 8,000 bytes, which is more than the longest packet takes. */
    private static final int LONGEST_PAYLOAD = 7900;

    private final JdbcTemplate jdbc;
    private final Locks locks;

    Announcer(JdbcTemplate jdbc, Locks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    @EventListener
    void announce(BatchStored batch) {
        if (!locks.isAnyoneListening()) {
            return;
        }
        List<StringBuilder> payloads = new ArrayList<>();
        batch.stations().stream().flatMap(News::of).map(News::line).forEach(line -> {
            if (payloads.isEmpty() || payloads.get(payloads.size() - 1).length() + line.length() > LONGEST_PAYLOAD) {
                payloads.add(new StringBuilder());
            }
            payloads.get(payloads.size() - 1).append(line).append('\n');
        });
        jdbc.queryForList(
                "SELECT pg_notify('" + CHANNEL + "', payload)::text FROM unnest(?::text[]) AS payload",
                Columns.of(payloads).text(StringBuilder::toString).parameters());
    }
}
