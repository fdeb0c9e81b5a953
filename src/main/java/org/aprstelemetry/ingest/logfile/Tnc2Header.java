package org.aprstelemetry.ingest.logfile;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the header of a packet whose addresses a log gives apart. */
final class Tnc2Header {
    private static final Pattern HOP = Pattern.compile("[\\w*-]+");
    private static final Pattern ZERO_SSID = Pattern.compile("-0(?!\\d)");

    private Tnc2Header() {}

    /** The hops of the path may be separated in any way. The result ends with the colon. */
    static String of(String source, String destination, @Nullable String path) {
        String hops = HOP.matcher(requireNonNullElse(path, ""))
                .results()
                .map(hop -> "," + hop.group())
                .collect(joining());
        return ZERO_SSID.matcher(source + ">" + destination + hops + ":").replaceAll("");
    }
}
