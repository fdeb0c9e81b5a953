package org.aprstelemetry.notification.stream;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.ProblemException;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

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
    private final DefinitionService definitions;
    private final JsonMapper json;

    StreamClients(LimitsProperties limits, DefinitionService definitions, JsonMapper json, MeterRegistry metrics) {
        this.maxClients = limits.streamClients();
        this.permits = new Semaphore(maxClients);
        this.definitions = definitions;
        this.json = json;
        Gauge.builder("aprs.stream.clients", clients, Set::size)
                .description("Clients of /stream")
                .register(metrics);
    }

    private record Delivery(PacketNotification notification, Packet packet, String key, List<StreamClient> clients) {}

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

    /** Delivers notification lines, each of which is a packet or a flight event. */
    void deliver(List<String> lines) {
        long allowance = Math.max(MIN_ALLOWANCE, TOTAL_ALLOWANCE / Math.max(1, clients.size()));
        deliverPackets(lines, allowance);
        for (String line : lines.stream().filter(FlightEvent::isFlightLine).toList()) {
            FlightEvent flight = json.readValue(line, FlightEvent.class);
            String event = event(flight.event(), line);
            matchingClients(StationKey.of(flight.station()), flight.latitude(), flight.longitude())
                    .forEach(client -> client.offer(event, allowance));
        }
    }

    private void deliverPackets(List<String> lines, long allowance) {
        List<Delivery> deliveries = lines.stream()
                .filter(line -> !FlightEvent.isFlightLine(line))
                .map(PacketNotification::parse)
                .map(this::toDelivery)
                .filter(delivery -> !delivery.clients().isEmpty())
                .toList();
        Map<String, DefinitionTimeline> timelines = definitions.of(deliveries.stream()
                .filter(delivery -> delivery.notification().sample()
                        || !delivery.packet().readings().isEmpty())
                .collect(toMap(
                        Delivery::key,
                        delivery -> TimeRange.at(delivery.notification().time()),
                        TimeRange::span)));
        for (Delivery delivery : deliveries) {
            String event = format(
                    delivery.notification(),
                    delivery.packet(),
                    timelines.getOrDefault(delivery.key(), DefinitionTimeline.EMPTY));
            delivery.clients().forEach(client -> client.offer(event, allowance));
        }
    }

    /** Ends every stream, because open streams would delay a graceful shutdown. */
    @EventListener(ContextClosedEvent.class)
    void closeAll() {
        clients.forEach(StreamClient::close);
    }

    private Delivery toDelivery(PacketNotification notification) {
        Packet packet = notification.decode();
        Position fix = packet.fix();
        String key = StationKey.of(packet);
        double latitude = fix == null ? notification.latitude() : fix.latitude();
        double longitude = fix == null ? notification.longitude() : fix.longitude();
        return new Delivery(notification, packet, key, matchingClients(key, latitude, longitude));
    }

    private List<StreamClient> matchingClients(String key, double latitude, double longitude) {
        return clients.stream()
                .filter(client -> client.filter().matches(key, latitude, longitude))
                .toList();
    }

    private String format(PacketNotification notification, Packet packet, DefinitionTimeline timeline) {
        Instant time = Micros.toInstant(notification.time());
        Telemetry telemetry = notification.sample() ? packet.telemetry() : null;
        LiveEvent event = new LiveEvent(
                StationKey.spelling(requireNonNullElse(packet.station(), "")),
                time,
                Micros.toInstant(notification.receivedAt()),
                notification.late(),
                packet.killed() ? true : null,
                packet.fix(),
                packet.comment(),
                packet.weather(),
                timeline.latest().visibleReadings(packet.readings()),
                telemetry == null ? null : timeline.at(time).scale(telemetry));
        String name =
                notification.sample() ? "sample" : packet.fix() != null || packet.killed() ? "position" : "readings";
        return event(name, json.writeValueAsString(event));
    }

    private static String event(String name, String data) {
        return "event: " + name + "\ndata: " + data + "\n\n";
    }
}
