package org.aprstelemetry.ingest.logfile;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns one log's local times into instants. */
final class TimeZoneResolver {

    /** Abbreviations with one common meaning, by their offset. */
    private static final Map<String, ZoneOffset> OFFSETS = table("""
            -11:00 SST
            -10:00 HST
            -09:00 AKST HDT
            -08:00 PST AKDT
            -07:00 MST PDT
            -06:00 MDT
            -05:00 EST CDT
            -04:00 EDT
            -03:30 NST
            -03:00 ADT BRT ART
            -02:30 NDT
            +00:00 Z UT UTC GMT WET
            +01:00 BST CET MEZ WEST WAT
            +02:00 CEST MESZ EET SAST CAT
            +03:00 EEST MSK EAT IDT TRT
            +05:00 PKT
            +07:00 WIB ICT
            +08:00 AWST HKT SGT WITA PHT MYT
            +09:00 JST KST WIT
            +09:30 ACST
            +10:00 AEST
            +10:30 ACDT
            +11:00 AEDT
            +12:00 NZST
            +13:00 NZDT""");

    private static final Map<String, String> AMBIGUOUS = Map.of(
            "CST", "America/Chicago or Asia/Shanghai",
            "IST", "Asia/Kolkata, Europe/Dublin or Asia/Jerusalem",
            "AST", "America/Halifax or Asia/Riyadh");

    private final @Nullable ZoneId given;
    private Instant previous = Instant.EPOCH;

    TimeZoneResolver(@Nullable ZoneId given) {
        this.given = given;
    }

    ParsedTime resolve(LocalDateTime local, @Nullable String zone) {
        ZoneOffset offset = zone == null ? null : offset(zone);
        if (offset != null && (given == null || !hasAsianMeaning(zone, given))) {
            previous = local.toInstant(offset);
        } else if (given != null) {
            previous = nearestToPrevious(local.atZone(given));
        } else if (zone == null) {
            previous = local.toInstant(ZoneOffset.UTC);
        } else if (AMBIGUOUS.containsKey(zone)) {
            return ParsedTime.refused(
                    "ambiguous-timezone",
                    zone + " has more than one meaning; set timezone to yours, such as " + AMBIGUOUS.get(zone));
        } else {
            return ParsedTime.refused(
                    "unknown-timezone", zone + " is not a known zone; set timezone to yours, such as Europe/Helsinki");
        }
        return new ParsedTime(previous, null, zone == null && given == null);
    }

    /** Whether the abbreviation may have its rarer Asian meaning in the user's zone, as PST has in Manila. */
    private static boolean hasAsianMeaning(@Nullable String abbreviation, ZoneId zone) {
        return ("PST".equals(abbreviation) || "BST".equals(abbreviation) || "SST".equals(abbreviation))
                && zone.getId().startsWith("Asia/");
    }

    /** When the clocks go back, an hour occurs twice. This picks the occurrence nearer to the previous line's time. */
    private Instant nearestToPrevious(ZonedDateTime time) {
        Instant earlier = time.toInstant();
        Instant later = time.withLaterOffsetAtOverlap().toInstant();
        Duration toEarlier = Duration.between(previous, earlier).abs();
        return Duration.between(previous, later).abs().compareTo(toEarlier) < 0 ? later : earlier;
    }

    private static @Nullable ZoneOffset offset(String zone) {
        int sign = Math.max(zone.indexOf('+'), zone.indexOf('-'));
        if (sign < 0) {
            return OFFSETS.get(zone);
        }
        String digits = zone.substring(sign + 1).replace(":", "");
        return ZoneOffset.of(zone.charAt(sign) + (digits.length() % 2 == 1 ? "0" : "") + digits);
    }

    private static Map<String, ZoneOffset> table(String rows) {
        Map<String, ZoneOffset> offsets = new HashMap<>();
        rows.lines()
                .map(row -> List.of(row.split(" ")))
                .forEach(row ->
                        row.subList(1, row.size()).forEach(name -> offsets.put(name, ZoneOffset.of(row.get(0)))));
        return Map.copyOf(offsets);
    }
}
