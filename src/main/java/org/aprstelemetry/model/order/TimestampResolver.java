package org.aprstelemetry.model.order;

import java.time.LocalDate;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.model.Micros;

/** Converts an APRS timestamp, which lacks the month or the whole date, to a full time near a known time. */
public final class TimestampResolver {
    private TimestampResolver() {}

    /** The time nearest to {@code moment} that the timestamp can mean, assuming that the timestamp is in UTC. */
    public static long nearest(PacketTime stamp, long moment) {
        int first = stamp.digits() / 10_000;
        int second = stamp.digits() / 100 % 100;
        int third = stamp.digits() % 100;
        if (stamp.form() == 'h') {
            long ofDay = first * Micros.HOUR + second * Micros.MINUTE + third * Micros.SECOND;
            return moment + Micros.DAY / 2 - Math.floorMod(moment + Micros.DAY / 2 - ofDay, Micros.DAY);
        }
        LocalDate today = LocalDate.ofEpochDay(Math.floorDiv(moment, Micros.DAY));
        int ahead = first - today.getDayOfMonth();
        long day = Math.floorDiv(moment, Micros.DAY) + ahead;
        if (Math.abs(ahead) > 15) {
            day += ahead < 0 ? today.lengthOfMonth() : -today.minusMonths(1).lengthOfMonth();
        }
        return day * Micros.DAY + second * Micros.HOUR + third * Micros.MINUTE;
    }
}
