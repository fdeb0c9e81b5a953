package org.aprstelemetry.storage.reception;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the time at which a live packet last arrived. Its table has one row and one value, so it has no entity. */
@Service
public class LiveArrivalService {
    private final JdbcClient jdbc;

    LiveArrivalService(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<Long> find() {
        return jdbc.sql("SELECT to_micros(time) FROM live_arrival")
                .query(Long.class)
                .optional();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void save(long micros) {
        jdbc.sql(
                        "INSERT INTO live_arrival (time) VALUES (from_micros(?)) ON CONFLICT (only_row) DO UPDATE SET time = excluded.time")
                .param(micros)
                .update();
    }
}
