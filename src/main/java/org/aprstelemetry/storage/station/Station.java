package org.aprstelemetry.storage.station;

import static java.util.Comparator.comparingLong;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Reading;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A station's latest state. Its packets are stored raw and decoded when read, so decoder fixes apply to them. */
@Entity
@Immutable
public final class Station {
    /** The APRS symbol for a dot, used for a position whose packet has been deleted. */
    public static final String PLAIN_SYMBOL = "//";

    private static final Duration MAX_POSITION_AGE = Duration.ofHours(1);

    @Id
    private String key;

    private String name;
    private Instant firstHeard;
    private Instant lastHeard;
    private long revision;
    private boolean hasTelemetry;
    private @Nullable Instant positionTime;
    private boolean killed;

    @SuppressWarnings("UnusedVariable") // For queries.
    private int derivedBy;

    private @Nullable Double latitude;
    private @Nullable Double longitude;

    private byte @Nullable [] positionPacket;
    private byte @Nullable [] statusPacket;
    private byte @Nullable [] weatherPacket;

    private @Nullable Instant statusTime;
    private @Nullable Instant weatherTime;

    private @Nullable Instant readingsTime;
    private byte @Nullable [] readingsPacket;

    Station() {}

    public String key() {
        return key;
    }

    public String name() {
        return name;
    }

    public Instant lastHeard() {
        return lastHeard;
    }

    /** The range of all the station's receptions and transmissions. Queries use it to skip partitions. */
    public TimeRange lifetime() {
        return new TimeRange(firstHeard.minus(Delays.MAX_DELAY, ChronoUnit.MICROS), lastHeard);
    }

    /** The range that covers the lifetimes of these stations, of which there must be at least one. */
    public static TimeRange lifetimeOf(List<Station> stations) {
        return stations.stream().map(Station::lifetime).reduce(TimeRange::span).orElseThrow();
    }

    /** The current revision of the station's history, which grows with each change of its transmissions. */
    public long revision() {
        return revision;
    }

    public boolean hasTelemetry() {
        return hasTelemetry;
    }

    public Optional<Position> position() {
        if (latitude == null || longitude == null) {
            return Optional.empty();
        }
        Position bare = new Position(
                Position.Format.UNCOMPRESSED,
                latitude,
                longitude,
                PLAIN_SYMBOL,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
        return Optional.of(positionPacket().map(Packet::fix).orElse(bare));
    }

    public @Nullable Instant positionTime() {
        return positionTime;
    }

    public boolean isKilled() {
        return killed;
    }

    public Optional<Packet> positionPacket() {
        return decoded(positionPacket);
    }

    public Optional<Packet> statusPacket() {
        return decoded(statusPacket);
    }

    /** The raw packets of its position, status, weather and text readings, newest first. */
    public List<LatestPacket> packets() {
        List<LatestPacket> packets = new ArrayList<>();
        BiConsumer<@Nullable Instant, byte @Nullable []> add = (time, packet) -> {
            if (time != null && packet != null) {
                packets.add(LatestPacket.of(Micros.of(time), packet));
            }
        };
        add.accept(positionTime, positionPacket);
        add.accept(statusTime, statusPacket);
        add.accept(weatherTime, weatherPacket);
        add.accept(readingsTime, readingsPacket);
        packets.sort(comparingLong(LatestPacket::time).reversed());
        return packets;
    }

    public @Nullable Instant statusTime() {
        return statusTime;
    }

    public @Nullable Instant weatherTime() {
        return weatherTime;
    }

    /** Whether it measures anything. {@link StationQuery} has the same condition in SQL. */
    public boolean hasReadings() {
        return hasTelemetry || weatherTime != null || readingsTime != null;
    }

    public Optional<Packet> weatherPacket() {
        return decoded(weatherPacket);
    }

    /** The latest text readings. A status often repeats only some, so a recent position packet fills in the rest. */
    public List<Reading> readings() {
        boolean recent = positionTime != null
                && readingsTime != null
                && positionTime.plus(MAX_POSITION_AGE).isAfter(readingsTime);
        Map<String, Reading> byKey = new LinkedHashMap<>();
        Stream.of(recent ? positionPacket() : Optional.<Packet>empty(), decoded(readingsPacket))
                .flatMap(Optional::stream)
                .forEach(packet -> packet.readings().forEach(reading -> byKey.put(reading.key(), reading)));
        return List.copyOf(byKey.values());
    }

    public @Nullable Instant readingsTime() {
        return readingsTime;
    }

    private static Optional<Packet> decoded(byte @Nullable [] packet) {
        return Optional.ofNullable(packet).map(PacketDecoder.UNLIMITED::decode);
    }
}
