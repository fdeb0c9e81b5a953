package org.aprstelemetry.model.order;

/** The lengths of time that the witnesses share. */
public final class Delays {
    static final long SECOND = 1_000_000;
    static final long MINUTE = 60 * SECOND;
    static final long HOUR = 60 * MINUTE;
    static final long DAY = 24 * HOUR;

    /** How late a packet or a copy can be. Gateways flush their queues hours late, and a time of day tells no more. */
    public static final long MAX_DELAY = 12 * HOUR;

    /** How long digipeaters go on repeating a packet. APRS-IS drops exact copies for as long. */
    static final long ECHO_DELAY = 30 * SECOND;

    /** The longest delay that is ordinary: a slow gateway, or a fix that was taken a while before it was sent. */
    static final long ORDINARY_DELAY = 2 * MINUTE;

    private Delays() {}
}
