package org.aprstelemetry.model.order;

import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;

/** The lengths of time that the witnesses share. */
public final class Delays {
    /** How late a packet or a copy can be. Gateways flush their queues hours late, and a time of day tells no more. */
    public static final long MAX_DELAY = 12 * Micros.HOUR;

    /** How long digipeaters go on repeating a packet. APRS-IS drops exact copies for as long. */
    static final long ECHO_DELAY = 30 * Micros.SECOND;

    /** The longest delay that is ordinary: a slow gateway, or a fix that was taken a while before it was sent. */
    static final long ORDINARY_DELAY = 2 * Micros.MINUTE;

    private Delays() {}

    /** When a packet may have been sent, if its arrival is all that is known. */
    static TimeRange sentBefore(long arrival) {
        return new TimeRange(arrival - MAX_DELAY, arrival);
    }
}
