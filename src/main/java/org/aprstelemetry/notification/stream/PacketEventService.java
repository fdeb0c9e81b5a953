package org.aprstelemetry.notification.stream;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** Turns the notifications of packets and flights into events, for the clients whose filters match them. */
@Service
final class PacketEventService {
    private final StreamClients clients;
    private final StationService stations;
    private final DefinitionService definitions;
    private final JsonMapper json;

    private record Delivery(PacketNotification notification, Packet packet, String key, EventName name) {
        static Delivery of(PacketNotification notification) {
            Packet packet = notification.decode();
            EventName name = notification.sample()
                    ? EventName.SAMPLE
                    : packet.fix() != null || packet.killed() ? EventName.POSITION : EventName.READINGS;
            return new Delivery(notification, packet, StationKey.of(packet), name);
        }

        boolean isWantedBy(StreamFilter filter) {
            Position fix = packet.fix();
            return filter.matches(name, key, fix == null ? notification.place() : StationPlace.of(fix));
        }
    }

    PacketEventService(StreamClients clients, StationService stations, DefinitionService definitions, JsonMapper json) {
        this.clients = clients;
        this.stations = stations;
        this.definitions = definitions;
        this.json = json;
    }

    void sendPackets(List<PacketNotification> notifications) {
        List<Delivery> deliveries = notifications.stream()
                .map(Delivery::of)
                .filter(delivery -> clients.filters().anyMatch(delivery::isWantedBy))
                .toList();
        Map<String, DefinitionTimeline> timelines = definitions.of(deliveries.stream()
                .filter(delivery -> delivery.notification().sample()
                        || delivery.packet().weather() != null
                        || !delivery.packet().readings().isEmpty())
                .collect(toMap(
                        Delivery::key,
                        delivery -> TimeRange.at(delivery.notification().time()),
                        TimeRange::span)));
        for (Delivery delivery : deliveries) {
            clients.offer(
                    delivery::isWantedBy,
                    () -> format(delivery, timelines.getOrDefault(delivery.key(), DefinitionTimeline.EMPTY)));
        }
    }

    void sendFlight(String line) {
        FlightEvent flight = json.readValue(line, FlightEvent.class);
        EventName name = EventName.valueOf(flight.event().toUpperCase(Locale.ROOT));
        String key = StationKey.of(flight.station());
        String symbol = stations.findAll(List.of(key)).stream()
                .flatMap(station -> station.position().stream())
                .map(Position::symbol)
                .findAny()
                .orElse("");
        StationPlace place = new StationPlace(flight.latitude(), flight.longitude(), symbol);
        clients.offer(filter -> filter.matches(name, key, place), () -> name.with(line));
    }

    private String format(Delivery delivery, DefinitionTimeline timeline) {
        PacketNotification notification = delivery.notification();
        Packet packet = delivery.packet();
        Instant time = Micros.toInstant(notification.time());
        ChannelScaling scaling = timeline.at(time);
        Weather weather = packet.weather();
        Telemetry telemetry = notification.sample() ? packet.telemetry() : null;
        return delivery.name()
                .with(json.writeValueAsString(new LiveEvent(
                        StationKey.spelling(requireNonNullElse(packet.station(), "")),
                        time,
                        Micros.toInstant(notification.receivedAt()),
                        notification.late(),
                        packet.killed() ? true : null,
                        packet.fix(),
                        packet.comment(),
                        weather == null ? null : scaling.scale(weather),
                        scaling.scale(scaling.withoutHidden(packet.readings())),
                        telemetry == null ? null : scaling.scale(telemetry))));
    }
}
