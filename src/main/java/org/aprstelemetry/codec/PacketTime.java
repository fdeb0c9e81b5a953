package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The timestamp inside a packet. It has no month or year, so a receive time is needed to turn it into an instant.
 *
 * @param digits DDHHMM, or HHMMSS when the form is {@code h}
 * @param form {@code z} for a UTC day, hour and minute, {@code /} for local ones, {@code h} for a UTC time of day
 */
public record PacketTime(int digits, char form) {

    static final int LENGTH = 7;

    static @Nullable PacketTime read(byte[] bytes, int at) {
        return of(Ascii.number(bytes, at, 6), (char) bytes[at + 6]);
    }

    static @Nullable PacketTime of(int digits, char form) {
        int first = digits / 10_000;
        int second = digits / 100 % 100;
        boolean valid = switch (form) {
            case 'h' -> first < 24 && second < 60;
            case 'z', '/' -> first >= 1 && first <= 31 && second < 24;
            default -> false;
        };
        return valid && digits >= 0 && digits % 100 < 60 ? new PacketTime(digits, form) : null;
    }

    /** Parses a seven-character timestamp, or throws an {@link InvalidFieldException} that names {@code field}. */
    public static PacketTime parse(String field, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        PacketTime time = bytes.length == LENGTH ? read(bytes, 0) : null;
        if (time == null) {
            throw new InvalidFieldException(field, text, "DDHHMMz, DDHHMM/ or HHMMSSh");
        }
        return time;
    }

    /** The latest instant up to {@code limit}, on its UTC day or the day before, that matches; null if none does. */
    public @Nullable Instant latestUpTo(Instant limit) {
        LocalDate today = LocalDate.ofInstant(limit, ZoneOffset.UTC);
        for (LocalDate day : List.of(today, today.minusDays(1))) {
            if (form == 'h' || (form == 'z' && day.getDayOfMonth() == digits / 10_000)) {
                LocalTime time = form == 'h'
                        ? LocalTime.of(digits / 10_000, digits / 100 % 100, digits % 100)
                        : LocalTime.of(digits / 100 % 100, digits % 100);
                Instant start = day.atTime(time).toInstant(ZoneOffset.UTC);
                if (!start.isAfter(limit)) {
                    Instant end = form == 'h' ? start : start.plusSeconds(59);
                    return end.isAfter(limit) ? limit : end;
                }
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return Integer.toString(1_000_000 + digits).substring(1) + form;
    }
}
