package org.aprstelemetry.storage.presence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aprstelemetry.model.Microdegrees;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.map.MapPosition;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a row's sightings, which are part of the data format. Each starts with its flags and the seconds since the
 * one before, and has only what differs from that one. Speed and altitude are kept in hundredths.
 */
final class PackedSightings {

    private static final List<Sighting.Type> TYPES =
            List.of(Sighting.Type.HEARD, Sighting.Type.FIX, Sighting.Type.KILL, Sighting.Type.HEARD_KILL);

    // A sighting's flags. The two lowest bits are its type, and the next two its kind.
    private static final int HAS_POSITION = 1 << 4;
    private static final int NEW_POSITION = 1 << 5;
    private static final int HAS_MICROS = 1 << 6;
    private static final int NEW_OWNER = 1 << 7;
    private static final int HAS_RANK = 1 << 8;

    // A new position's flags.
    private static final int NEW_SYMBOL = 1;
    private static final int HAS_COURSE = 1 << 1;
    private static final int HAS_SPEED = 1 << 2;
    private static final int HAS_ALTITUDE = 1 << 3;

    private static final MapPosition ORIGIN = new MapPosition(0, 0, "", null, null, null);

    private PackedSightings() {}

    static byte[] pack(PresenceHour row) {
        BinaryWriter out = new BinaryWriter();
        long second = PresenceHour.startOf(row.hour()) / Micros.SECOND;
        MapPosition position = ORIGIN;
        String owner = null;
        for (Sighting each : row.sightings()) {
            long micros = Math.floorMod(each.time(), Micros.SECOND);
            int flags = TYPES.indexOf(each.type())
                    | (each.kind() << 2)
                    | (each.position() == null ? 0 : HAS_POSITION)
                    | (each.position() == null || position.equals(each.position()) ? 0 : NEW_POSITION)
                    | (micros == 0 ? 0 : HAS_MICROS)
                    | (Objects.equals(owner, each.owner()) ? 0 : NEW_OWNER)
                    | (each.rank() == 0 ? 0 : HAS_RANK);
            out.unsigned(flags).number(Math.floorDiv(each.time(), Micros.SECOND) - second);
            second = Math.floorDiv(each.time(), Micros.SECOND);
            if (has(flags, HAS_MICROS)) {
                out.unsigned(micros);
            }
            if (has(flags, HAS_RANK)) {
                out.number(each.rank());
            }
            if (has(flags, NEW_OWNER)) {
                owner = each.owner();
                out.text(owner == null ? "" : owner);
            }
            if (has(flags, NEW_POSITION)) {
                MapPosition next = requireNonNull(each.position());
                write(next, position, out);
                position = next;
            }
        }
        return out.bytes();
    }

    static PresenceHour unpack(String key, int hour, byte[] bytes) {
        BinaryReader in = new BinaryReader(bytes);
        List<Sighting> sightings = new ArrayList<>();
        long second = PresenceHour.startOf(hour) / Micros.SECOND;
        MapPosition position = ORIGIN;
        String owner = "";
        while (in.hasMore()) {
            int flags = (int) in.unsigned();
            second += in.number();
            long time = second * Micros.SECOND + (has(flags, HAS_MICROS) ? in.unsigned() : 0);
            int rank = has(flags, HAS_RANK) ? (int) in.number() : 0;
            owner = has(flags, NEW_OWNER) ? in.text() : owner;
            position = has(flags, NEW_POSITION) ? read(position, in) : position;
            sightings.add(new Sighting(
                    time,
                    TYPES.get(flags & 3),
                    (flags >> 2) & 3,
                    rank,
                    owner.isEmpty() ? null : owner,
                    has(flags, HAS_POSITION) ? position : null));
        }
        return new PresenceHour(key, hour, sightings);
    }

    private static void write(MapPosition at, MapPosition before, BinaryWriter out) {
        out.oneByte((at.symbol().equals(before.symbol()) ? 0 : NEW_SYMBOL)
                        | (at.courseDeg() == null ? 0 : HAS_COURSE)
                        | (at.speedKmh() == null ? 0 : HAS_SPEED)
                        | (at.altitudeM() == null ? 0 : HAS_ALTITUDE))
                .number(Microdegrees.of(at.latitude()) - Microdegrees.of(before.latitude()))
                .number(Microdegrees.of(at.longitude()) - Microdegrees.of(before.longitude()));
        if (!at.symbol().equals(before.symbol())) {
            out.text(at.symbol());
        }
        if (at.courseDeg() != null) {
            out.unsigned(at.courseDeg());
        }
        writeHundredths(at.speedKmh(), out);
        writeHundredths(at.altitudeM(), out);
    }

    private static MapPosition read(MapPosition before, BinaryReader in) {
        int flags = in.oneByte();
        return new MapPosition(
                Microdegrees.toDegrees(Microdegrees.of(before.latitude()) + in.number()),
                Microdegrees.toDegrees(Microdegrees.of(before.longitude()) + in.number()),
                has(flags, NEW_SYMBOL) ? in.text() : before.symbol(),
                has(flags, HAS_COURSE) ? Integer.valueOf((int) in.unsigned()) : null,
                has(flags, HAS_SPEED) ? Double.valueOf(in.number() / 100.0) : null,
                has(flags, HAS_ALTITUDE) ? Double.valueOf(in.number() / 100.0) : null);
    }

    private static void writeHundredths(@Nullable Double value, BinaryWriter out) {
        if (value != null) {
            out.number(Math.round(value * 100));
        }
    }

    private static boolean has(int flags, int flag) {
        return (flags & flag) != 0;
    }
}
