package org.aprstelemetry.notification.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.ingest.BatchStoredEvent;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.aprstelemetry.query.flight.FlightService;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Sends a NOTIFY for what a batch stored, if any instance has stream clients. PostgreSQL delivers it on commit. */
@Component
final class StreamNotifyListener {
    static final String CHANNEL = "aprs_stored";

    /** A NOTIFY payload must be under 8,000 bytes. Even the longest packet fits in one. */
    private static final int MAX_PAYLOAD_LENGTH = 7900;

    private final JdbcClient jdbc;
    private final AdvisoryLocks locks;
    private final FlightService flights;
    private final JsonMapper json;

    StreamNotifyListener(JdbcClient jdbc, AdvisoryLocks locks, FlightService flights, JsonMapper json) {
        this.flights = flights;
        this.json = json;
        this.jdbc = jdbc;
        this.locks = locks;
    }

    @EventListener
    void onBatchStored(BatchStoredEvent batch) {
        if (!locks.isAnyoneListening()) {
            return;
        }
        List<StringBuilder> payloads = new ArrayList<>();
        Stream.concat(
                        batch.stations().stream()
                                .flatMap(PacketNotification::of)
                                .map(PacketNotification::line),
                        flights.newMilestones(batch.stations()).stream()
                                .map(FlightEvent::of)
                                .map(json::writeValueAsString))
                .forEach(line -> {
                    if (payloads.isEmpty()
                            || payloads.get(payloads.size() - 1).length() + line.length() > MAX_PAYLOAD_LENGTH) {
                        payloads.add(new StringBuilder());
                    }
                    payloads.get(payloads.size() - 1).append(line).append('\n');
                });
        jdbc.sql("SELECT pg_notify('" + CHANNEL + "', payload)::text FROM unnest(?::text[]) AS payload")
                .params(ColumnArrays.of(payloads).text(StringBuilder::toString).parameters())
                .query()
                .singleColumn();
    }
}
