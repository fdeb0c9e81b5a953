package org.aprstelemetry.model.flight;

import java.util.List;

/** Sound fixes in transmit order, with the looks back that the model needs. Trackers send once a second or once an hour. */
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

    /** The last fix that is at least so much older than this one, but none before the floor. */
    int before(int index, double seconds, int floor) {
        int at = index;
        while (at > floor && get(at).secondsTo(get(index)) < seconds) {
            at--;
        }
        return at;
    }

    /** The first fix that is less than so much older than this one. */
    int after(int index, double seconds) {
        int at = before(index, seconds, 0);
        return get(at).secondsTo(get(index)) < seconds ? at : at + 1;
    }

    /** The mean rate of rise over about so long before this fix. */
    double riseBefore(int index, double seconds) {
        return index == 0 ? 0 : get(before(index, seconds, 0)).riseTo(get(index));
    }

    /** The first of the highest from one fix to another, both included. */
    int highest(int from, int to) {
        int top = from;
        for (int at = from; at <= to; at++) {
            top = altitudeM(at) > altitudeM(top) ? at : top;
        }
        return top;
    }

    /** From one fix to another, both included. */
    List<Fix> between(int from, int to) {
        return fixes.subList(from, to + 1);
    }
}
