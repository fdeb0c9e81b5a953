package org.aprstelemetry.storage.station;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Reading;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Delays;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The latest that is known of a station. Its packets are kept whole, so they gain from every fix to the decoder. */
@Entity
@Immutable
public final class Station {
    /** APRS's dot, for a position whose packet is gone. */
    public static final String PLAIN_SYMBOL = "//";

    private static final Duration STILL_CURRENT = Duration.ofHours(1);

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

    @SuppressWarnings("UnusedVariable")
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

    /** All its receptions and transmissions lie within this, so a statement need look into no other partition. */
    public TimeRange lifetime() {
        return new TimeRange(firstHeard.minus(Delays.MAX_DELAY, ChronoUnit.MICROS), lastHeard);
    }

    /** The revision of its history. */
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

    public Optional<Packet> weatherPacket() {
        return decoded(weatherPacket);
    }

    /** Those of the last text that had any. A status often repeats only some, so a recent position's complete them. */
    public List<Reading> readings() {
        boolean recent = positionTime != null
                && readingsTime != null
                && positionTime.plus(STILL_CURRENT).isAfter(readingsTime);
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
