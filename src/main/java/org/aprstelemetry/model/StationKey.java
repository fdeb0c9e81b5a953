package org.aprstelemetry.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketType;
import org.jspecify.annotations.Nullable;

/** Normalises a station's name to its database key, which ignores letter case and treats CALL-0 as CALL. */
public final class StationKey {
    /** The key of receptions whose header is too garbled to name a station. */
    public static final String NO_STATION = "";

    private static final int MAX_NAME_LENGTH = 9;
    private static final String NO_SSID = "-0";

    private StationKey() {}

    public static String of(Packet packet) {
        return of(requireNonNullElse(packet.station(), NO_STATION));
    }

    public static String of(String name) {
        return spelling(capitals(name));
    }

    /** The key of the station that sent an object or item, or null for any other packet. */
    public static @Nullable String ownerOf(Packet packet) {
        Header header = packet.header();
        return header != null && (packet.type() == PacketType.OBJECT || packet.type() == PacketType.ITEM)
                ? of(header.source())
                : null;
    }

    /** Validates a station name from a request and returns its key. The station need not have been heard. */
    public static String given(String field, @Nullable String name) {
        if (name == null || of(name).isEmpty() || name.trim().length() > MAX_NAME_LENGTH) {
            throw new InvalidFieldException(
                    field, name, "a station's name, of 1 to " + MAX_NAME_LENGTH + " characters");
        }
        return of(name);
    }

    /** The name as it is shown: in its own letter case, and without an SSID of 0. */
    public static String spelling(String name) {
        int stem = name.length() - NO_SSID.length();
        boolean hasZeroSsid = stem > 0
                && name.endsWith(NO_SSID)
                && name.chars().limit(stem).allMatch(c -> c < 128 && Character.isLetterOrDigit(c));
        return hasZeroSsid ? name.substring(0, stem) : name;
    }

    public static String capitals(String name) {
        // PostgreSQL's text refuses NUL, and no stored name has one.
        return name.replace('\0', '\uFFFD').trim().toUpperCase(Locale.ROOT);
    }

    /** The callsign that a station shares with its owner's others. */
    public static String withoutSsid(String key) {
        int dash = key.indexOf('-');
        return dash < 0 ? key : key.substring(0, dash);
    }
}
