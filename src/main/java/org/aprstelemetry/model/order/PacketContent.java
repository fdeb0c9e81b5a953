package org.aprstelemetry.model.order;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.codec.PacketType;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Reading;
import org.aprstelemetry.codec.SignalReport;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.model.StationKey;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a decoded packet that a transmission keeps.
 *
 * @param fingerprint a hash of the packet, without its path, its timestamp and any gateway's signal report
 * @param object whether the packet is an APRS object, whose timestamp can be any time that the sender chose
 * @param fix the station's position
 * @param readings the measurements found in the packet's text
 * @param killed whether the packet kills an object or item
 * @param owner the key of the station that sent an object or item
 */
public record PacketContent(
        TransmissionKind kind,
        long fingerprint,
        @Nullable PacketTime stamp,
        boolean object,
        @Nullable Position fix,
        @Nullable Telemetry telemetry,
        @Nullable Weather weather,
        List<Reading> readings,
        boolean killed,
        @Nullable String owner) {
    static final int NO_COUNTER = -1;

    static final PacketContent NOTHING =
            new PacketContent(TransmissionKind.OTHER, 0, null, false, null, null, null, List.of(), false, null);
    private static final int STAMP_LENGTH = 7;
    private static final int OBJECT_STAMP_START = 11;

    /** The GPS position of a stationary tracker drifts by less than this, which is about 100 m. */
    private static final double WANDER_DEGREES = 0.001;

    static PacketContent of(byte[] raw, Packet packet) {
        TransmissionKind kind = TransmissionKind.of(packet);
        if (kind == TransmissionKind.OTHER) {
            return NOTHING;
        }
        Position fix = packet.killed() ? null : packet.fix();
        return new PacketContent(
                kind,
                fingerprint(raw, packet),
                packet.timestamp(),
                packet.type() == PacketType.OBJECT,
                fix == null ? null : motionOnly(fix),
                packet.telemetry(),
                packet.weather(),
                packet.readings(),
                packet.killed(),
                StationKey.ownerOf(packet));
    }

    /** Whether the packet has measurements. A measurement is kept even when it equals the previous one. */
    public boolean hasMeasurements() {
        return telemetry != null || weather != null || !readings.isEmpty();
    }

    /** How many things could be decoded from the packet. */
    int parts() {
        return readings.size()
                + (int) Stream.of(stamp, fix, speedKmh(), fix == null ? null : fix.altitudeM(), weather)
                        .filter(Objects::nonNull)
                        .count();
    }

    int counter() {
        return telemetry == null ? NO_COUNTER : requireNonNullElse(telemetry.sequence(), NO_COUNTER);
    }

    /** Whether the two packets have the same content and the same timestamp. */
    boolean isSameAs(PacketContent other) {
        return fingerprint == other.fingerprint && Objects.equals(stamp, other.stamp);
    }

    boolean hasOtherTimestampThan(PacketContent other) {
        return stamp != null && other.stamp != null && !stamp.equals(other.stamp);
    }

    /** A key that is equal for two packets with the same readings, even if their counters differ. */
    Object values() {
        return telemetry == null ? fingerprint : Arrays.asList(telemetry.raw(), telemetry.bits());
    }

    /** Whether the two have the same counter and values. */
    boolean hasTelemetryOf(PacketContent other) {
        return telemetry != null && counter() == other.counter() && telemetry.equals(other.telemetry);
    }

    /** Whether this packet has telemetry that the other lacks, which would be lost if it counted as a copy. */
    boolean addsTelemetryTo(PacketContent other) {
        return telemetry != null && !hasTelemetryOf(other);
    }

    boolean hasPositionOf(PacketContent other) {
        return distance(other) == 0;
    }

    boolean isFarFrom(PacketContent other) {
        return distance(other) > WANDER_DEGREES;
    }

    /** The approximate distance between the two positions, in degrees; NaN unless both packets have a fix. */
    double distance(PacketContent other) {
        return fix == null || other.fix == null
                ? Double.NaN
                : Math.abs(fix.latitude() - other.fix.latitude()) + Math.abs(fix.longitude() - other.fix.longitude());
    }

    @Nullable
    Double speedKmh() {
        return fix == null ? null : fix.speedKmh();
    }

    private static long fingerprint(byte[] raw, Packet packet) {
        int start = packet.informationStart();
        int end = SignalReport.start(raw, start, raw.length);
        Position position = packet.position();
        // Mic-E keeps its latitude and its message in the header.
        long hash = position != null && position.format() == Position.Format.MIC_E
                ? Fingerprint.add(
                        Fingerprint.EMPTY, requireNonNull(packet.header()).destination())
                : Fingerprint.EMPTY;
        int stamp = start + (packet.type() == PacketType.OBJECT ? OBJECT_STAMP_START : 1);
        return packet.timestamp() == null || stamp + STAMP_LENGTH > end || raw[start] == '$'
                ? Fingerprint.add(hash, raw, start, end)
                : Fingerprint.add(Fingerprint.add(hash, raw, start, stamp), raw, stamp + STAMP_LENGTH, end);
    }

    private static Position motionOnly(Position fix) {
        return new Position(
                fix.format(),
                fix.latitude(),
                fix.longitude(),
                fix.symbol(),
                fix.courseDeg(),
                fix.speedKmh(),
                fix.altitudeM(),
                fix.ambiguity(),
                null,
                null,
                null,
                null);
    }
}
