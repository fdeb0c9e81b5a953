package org.aprstelemetry.notification.stream;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.ProblemException;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Holds this instance's stream clients, and delivers each event to the clients whose filters match it. */
@Component
final class StreamClients {
    /** How many characters may be queued for all clients together. */
    private static final int TOTAL_ALLOWANCE = 32 << 20;

    /** Each client may queue at least this many characters, which is more than one batch from a feed produces. */
    private static final int MIN_ALLOWANCE = 1 << 18;

    private final Set<StreamClient> clients = ConcurrentHashMap.newKeySet();
    private final Semaphore permits;
    private final int maxClients;

    StreamClients(LimitsProperties limits, MeterRegistry metrics) {
        this.maxClients = limits.streamClients();
        this.permits = new Semaphore(maxClients);

        Gauge.builder("aprs.stream.clients", clients, Set::size)
                .description("Clients of /stream")
                .register(metrics);
    }

    /** Starts the client's writer thread, or rejects the client if the limit of clients has been reached. */
    void add(StreamClient client) {
        if (!permits.tryAcquire()) {
            throw ProblemException.busy(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "The stream already has " + maxClients + " clients (aprs.limits.stream-clients); try again later");
        }
        clients.add(client);
        Thread writer = new Thread(
                () -> {
                    try {
                        client.run();
                    } finally {
                        clients.remove(client);
                        permits.release();
                    }
                },
                "stream-client");
        writer.setDaemon(true);
        writer.start();
    }

    boolean isEmpty() {
        return clients.isEmpty();
    }

    Stream<StreamFilter> filters() {
        return clients.stream().map(StreamClient::filter);
    }

    /** Queues an event for the clients that want it. Its text is made once, and only if there is such a client. */
    void offer(Predicate<StreamFilter> wants, Supplier<String> event) {
        long allowance = Math.max(MIN_ALLOWANCE, TOTAL_ALLOWANCE / Math.max(1, clients.size()));
        Supplier<String> text = SingletonSupplier.of(event)::obtain;
        for (StreamClient client : clients) {
            if (wants.test(client.filter())) {
                client.offer(text.get(), allowance);
            }
        }
    }

    /** Wakes the clients' threads. They sleep while events are queued, so that each writes many at once. */
    void flush() {
        clients.forEach(StreamClient::flush);
    }

    /** Ends every stream. A client then connects again and reads afresh. Open streams would also delay a shutdown. */
    @EventListener(ContextClosedEvent.class)
    void closeAll() {
        clients.forEach(StreamClient::close);
    }
}
