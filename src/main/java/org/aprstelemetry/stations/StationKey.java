package org.aprstelemetry.stations;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.aprstelemetry.codec.Packet;

/** A station's name as every table has it, so that names match in any letter case. */
public final class StationKey {
    /** Where receptions go whose header is too mangled to name a station. */
    public static final String NOBODY = "";

    private StationKey() {}

    public static String of(Packet packet) {
        return of(requireNonNullElse(packet.station(), NOBODY));
    }

    public static String of(String name) {
        // PostgreSQL's text refuses NUL, and no stored name has one.
        return name.replace('\0', '\uFFFD').trim().toUpperCase(Locale.ROOT);
    }
}
