package org.aprstelemetry.model.order;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.codec.PacketType;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Reading;
import org.aprstelemetry.codec.SignalReport;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.Weather;
import org.jspecify.annotations.Nullable;

/**
 * What a packet says, as far as a transmission keeps it.
 *
 * @param fingerprint a fingerprint of all that it says, but for its path, its stamp and a gateway's signal report
 * @param object whether it is an object, whose stamp may be any time that its sender chose
 * @param fix where it puts its station
 * @param readings the measurements in its text
 * @param killed whether it withdraws an object or item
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
        boolean killed) {
    static final int NO_COUNTER = -1;

    static final PacketContent NOTHING =
            new PacketContent(TransmissionKind.OTHER, 0, null, false, null, null, null, List.of(), false);
    private static final int STAMP_LENGTH = 7;
    private static final int OBJECT_STAMP_START = 11;

    /** The fix of a standing receiver wanders by less than this: about 100 m. */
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
                packet.killed());
    }

    /** Whether it holds readings, each of which counts even when it equals the one before. */
    public boolean measures() {
        return telemetry != null || weather != null || !readings.isEmpty();
    }

    int counter() {
        return telemetry == null ? NO_COUNTER : requireNonNullElse(telemetry.sequence(), NO_COUNTER);
    }

    /** Whether the two are the same packet, its stamp included. */
    boolean isSameAs(PacketContent other) {
        return fingerprint == other.fingerprint && Objects.equals(stamp, other.stamp);
    }

    /** Whether both have a stamp, and not the same. */
    boolean isStampedApartFrom(PacketContent other) {
        return stamp != null && other.stamp != null && !stamp.equals(other.stamp);
    }

    /** Something that is equal for two reports with the same readings, whatever their counters. */
    Object values() {
        return telemetry == null ? fingerprint : Arrays.asList(telemetry.raw(), telemetry.bits());
    }

    /** Whether the two have the same counter and values. */
    boolean hasTelemetryOf(PacketContent other) {
        return telemetry != null && counter() == other.counter() && telemetry.equals(other.telemetry);
    }

    /** Whether it has telemetry that the other lacks, and that would be lost if it were taken for a copy. */
    boolean addsTelemetryTo(PacketContent other) {
        return telemetry != null && !hasTelemetryOf(other);
    }

    boolean isFromPlaceOf(PacketContent other) {
        return distance(other) == 0;
    }

    boolean isFarFrom(PacketContent other) {
        return distance(other) > WANDER_DEGREES;
    }

    /** Roughly, in degrees; NaN unless both have a fix. */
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
