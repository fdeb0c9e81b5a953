package org.aprstelemetry.ingest.logfile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables that have a packet's fields in place of the packet. Each is known by the titles that it must have. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
enum FieldTable {
    /** The export of aprs.fi, which has no callsign. Speeds are in km/h and altitudes in metres. */
    APRS_FI(List.of("time", "lat", "lng"), List.of("lasttime", "speed", "course", "altitude", "comment")),
    /** The -L and -l logs of Dire Wolf. Speeds are in knots and altitudes in metres. */
    DIRE_WOLF(
            List.of(
                    "chan",
                    "utime",
                    "isotime",
                    "source",
                    "heard",
                    "level",
                    "error",
                    "dti",
                    "name",
                    "symbol",
                    "latitude",
                    "longitude"),
            List.of(
                    "speed",
                    "course",
                    "altitude",
                    "frequency",
                    "offset",
                    "tone",
                    "system",
                    "status",
                    "telemetry",
                    "comment")),
    /** The packet log of SDRangel, which has the addresses and the information field apart. */
    SDRANGEL(
            List.of("from", "to", "via", "data hex"),
            List.of("date", "time", "data", "type", "pid", "data utf-8", "data ascii"));

    private final List<String> required;
    private final List<String> optional;

    FieldTable(List<String> required, List<String> optional) {
        this.required = required;
        this.optional = optional;
    }

    static Optional<FieldTable> withTitles(List<String> titles) {
        return Stream.of(values())
                .filter(table -> titles.containsAll(table.required))
                .findFirst();
    }

    /** All the titles, in the order in which the program writes them. */
    List<String> titles() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }

    List<String> timeTitles() {
        return this == DIRE_WOLF ? List.of("isotime", "utime") : List.of("date", "time");
    }
}
