package org.aprstelemetry.notification.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.aprstelemetry.ingest.BatchStoredEvent;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.aprstelemetry.query.flight.FlightService;
import org.aprstelemetry.storage.station.StationsChangedEvent;
import org.aprstelemetry.storage.station.StationsDeletedEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import tools.jackson.databind.json.JsonMapper;

/**
 * Sends a NOTIFY for what was committed, if any instance has stream clients. It works on a thread of its own, so that
 * neither the flight model nor a failure can hold up storing.
 */
@Component
final class StreamNotifyListener implements AutoCloseable {
    static final String CHANNEL = "aprs_stored";

    /** The line that tells every instance that events were lost, so that it closes its streams. */
    static final String MISSED = "missed";

    private static final Logger LOG = LoggerFactory.getLogger(StreamNotifyListener.class);

    /** A NOTIFY payload must be under 8,000 bytes. Even the longest packet fits in one. */
    private static final int MAX_PAYLOAD_BYTES = 7900;

    /** This many decoded packets take about 20 MB. */
    private static final int MAX_WAITING = 20_000;

    private final JdbcClient jdbc;
    private final AdvisoryLocks locks;
    private final FlightService flights;
    private final JsonMapper json;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("stream-notifier-"));
    private final Semaphore room = new Semaphore(MAX_WAITING);
    private final AtomicBoolean missed = new AtomicBoolean();

    StreamNotifyListener(JdbcClient jdbc, AdvisoryLocks locks, FlightService flights, JsonMapper json) {
        this.flights = flights;
        this.json = json;
        this.jdbc = jdbc;
        this.locks = locks;
    }

    @TransactionalEventListener
    void onBatchStored(BatchStoredEvent batch) {
        submit(
                batch.stations().stream()
                        .mapToInt(station -> station.receptions().size())
                        .sum(),
                () -> {
                    send(Stream.concat(
                            batch.stations().stream()
                                    .flatMap(PacketNotification::of)
                                    .map(PacketNotification::line),
                            batch.stations().stream()
                                    .filter(station -> !station.after().key().equals(StationKey.NO_STATION))
                                    .map(station -> StationNotification.of(station.before(), false)
                                            .line())));
                    send(flights.newMilestones(batch.stations()).stream()
                            .map(FlightEvent::of)
                            .map(json::writeValueAsString));
                });
    }

    @TransactionalEventListener
    void onChanged(StationsChangedEvent event) {
        submit(
                event.keys().size(),
                () -> send(event.keys().stream()
                        .map(key -> StationNotification.changed(key).line())));
    }

    @TransactionalEventListener
    void onDeleted(StationsDeletedEvent event) {
        submit(
                event.stations().size(),
                () -> send(event.stations().stream()
                        .map(station -> StationNotification.of(station, true).line())));
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }

    private void submit(int size, Runnable notifying) {
        if (size == 0 || thread.isShutdown()) {
            return;
        }
        if (!room.tryAcquire(size)) {
            reportMissed();
            return;
        }
        thread.execute(() -> {
            try {
                ifAnyoneListens(notifying);
            } finally {
                room.release(size);
            }
        });
    }

    private void ifAnyoneListens(Runnable notifying) {
        try {
            if (locks.isAnyoneListening()) {
                notifying.run();
            }
        } catch (RuntimeException e) {
            if (!DatabaseErrors.isOutage(e) && !thread.isShutdown()) {
                LOG.error("Events could not be sent", e);
            }
            reportMissed();
        }
    }

    /** If this cannot be sent either, it is tried again each second. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures.
    private void reportMissed() {
        if (!thread.isShutdown() && missed.compareAndSet(false, true)) {
            thread.schedule(
                    () -> {
                        missed.set(false);
                        ifAnyoneListens(() -> send(Stream.of(MISSED)));
                    },
                    1,
                    TimeUnit.SECONDS);
        }
    }

    private void send(Stream<String> lines) {
        List<StringBuilder> payloads = new ArrayList<>();
        int bytesLeft = 0;
        for (String line : lines.toList()) {
            int bytes = line.getBytes(UTF_8).length + 1;
            if (bytes > bytesLeft) {
                payloads.add(new StringBuilder());
                bytesLeft = MAX_PAYLOAD_BYTES;
            }
            payloads.get(payloads.size() - 1).append(line).append('\n');
            bytesLeft -= bytes;
        }
        if (!payloads.isEmpty()) {
            jdbc.sql("SELECT pg_notify('" + CHANNEL + "', payload)::text FROM unnest(?::text[]) AS payload")
                    .params(ColumnArrays.of(payloads)
                            .text(StringBuilder::toString)
                            .parameters())
                    .query()
                    .singleColumn();
        }
    }
}
