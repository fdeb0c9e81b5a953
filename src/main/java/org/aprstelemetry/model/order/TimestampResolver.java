package org.aprstelemetry.model.order;

import java.time.LocalDate;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.model.Micros;

/** A stamp names no month, or no day, so it is a moment only beside another. */
public final class TimestampResolver {
    private TimestampResolver() {}

    /** The moment nearest to the given one that a stamp can stand for, if it is in UTC. */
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
