package org.aprstelemetry.history;

/**
 * One sample, as far as ordering cares. Times are microseconds since 1970.
 *
 * @param id the caller's handle on the sample
 * @param counter the sequence counter, or {@link #NO_COUNTER}
 * @param arrival when its first copy arrived
 * @param timed whether the arrival is a true time; without one it tells only the order of the lines
 * @param time when it was sent, as well as can be told
 * @param late whether it arrived after a successor
 */
public record Tick(int id, int counter, long arrival, boolean timed, long time, boolean late) {

    public static final int NO_COUNTER = -1;

    public static Tick arrived(int id, int counter, long arrival, boolean timed) {
        return new Tick(id, counter, arrival, timed, arrival, false);
    }

    /** The same sample as it was when it arrived. */
    public Tick unplaced() {
        return arrived(id, counter, arrival, timed);
    }

    Tick sentAt(long moment) {
        return new Tick(id, counter, arrival, timed, moment, true);
    }
}
