package org.aprstelemetry.model.order;

import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;

/** The delays that the rules for timestamps, counters and arrival times have in common. */
public final class Delays {
    /** How late a packet can be. Gateways flush queues hours late, and a time of day is ambiguous beyond 12 h. */
    public static final long MAX_DELAY = 12 * Micros.HOUR;

    /** How long digipeaters keep repeating (echoing) a packet. APRS-IS drops exact copies for the same time. */
    static final long ECHO_DELAY = 30 * Micros.SECOND;

    /** The longest delay that is ordinary: a slow gateway, or a fix that was taken a while before it was sent. */
    static final long ORDINARY_DELAY = 2 * Micros.MINUTE;

    private Delays() {}

    /** When a packet may have been sent, if its arrival is all that is known. */
    static TimeRange sentBefore(long arrival) {
        return new TimeRange(arrival - MAX_DELAY, arrival);
    }
}
