package org.aprstelemetry.model.order;

/** The times between which a packet was sent, both included. Each witness narrows it. */
record Window(long earliest, long latest) {
    /** What the arrival alone tells. */
    static Window upTo(long arrival) {
        return new Window(arrival - Delays.MAX_DELAY, arrival);
    }

    /** The part of this window that lies nearest to the given times. */
    Window narrowedTo(long from, long to) {
        return new Window(clamp(from), clamp(to));
    }

    boolean isExact() {
        return earliest == latest;
    }

    boolean contains(long time) {
        return time >= earliest && time <= latest;
    }

    private long clamp(long time) {
        return Math.max(earliest, Math.min(latest, time));
    }
}
