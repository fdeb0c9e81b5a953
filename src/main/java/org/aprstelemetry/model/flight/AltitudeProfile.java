package org.aprstelemetry.model.flight;

import java.util.List;

/** Filtered fixes in transmit order. Lookups go by time, as trackers send from once a second to once an hour. */
record AltitudeProfile(List<Fix> fixes) {

    int size() {
        return fixes.size();
    }

    Fix get(int index) {
        return fixes.get(index);
    }

    double altitudeM(int index) {
        return get(index).altitudeM();
    }

    /** The last fix that is at least {@code seconds} older than the one at {@code index}, or else {@code floor}. */
    int before(int index, double seconds, int floor) {
        int at = index;
        while (at > floor && get(at).secondsTo(get(index)) < seconds) {
            at--;
        }
        return at;
    }

    /** The first fix that is less than {@code seconds} older than the one at {@code index}. */
    int after(int index, double seconds) {
        int at = before(index, seconds, 0);
        return get(at).secondsTo(get(index)) < seconds ? at : at + 1;
    }

    /** The mean climb rate in m/s over roughly the given number of seconds before the fix at {@code index}. */
    double riseBefore(int index, double seconds) {
        return index == 0 ? 0 : get(before(index, seconds, 0)).riseTo(get(index));
    }

    /** The index of the highest fix between two indexes, inclusive. On a tie, the earliest wins. */
    int highest(int from, int to) {
        int top = from;
        for (int at = from; at <= to; at++) {
            top = altitudeM(at) > altitudeM(top) ? at : top;
        }
        return top;
    }

    /** The fixes between two indexes, inclusive. */
    List<Fix> between(int from, int to) {
        return fixes.subList(from, to + 1);
    }
}
