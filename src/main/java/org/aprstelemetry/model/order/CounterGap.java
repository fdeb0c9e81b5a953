package org.aprstelemetry.model.order;

import java.util.List;
import org.aprstelemetry.model.Micros;
import org.jspecify.annotations.Nullable;

/**
 * The position in a history where a late sample belongs.
 *
 * @param index the index of the sample that the late one is inserted before
 * @param time the estimated transmit time of the late sample
 * @param insideRun whether the counter kept counting across the gap, so the late value is known to be missing there
 */
record CounterGap(int index, long time, boolean insideRun) {
    /** Returns the gap before the sample at {@code index}, or null if the counter of {@code late} does not fit. */
    static @Nullable CounterGap before(int index, List<Transmission> samples, Transmission late, CounterPace pace) {
        Transmission after = samples.get(index);
        // The late sample's transmit time is not known yet, so it is compared by counter value only.
        Transmission candidate = late.placed(after.time(), 0, true, false);
        int toAfter = pace.untimed().advance(candidate, after);
        if (index == 0) {
            return toAfter > 0 ? new CounterGap(index, after.time() - pace.duration(toAfter), false) : null;
        }
        Transmission before = samples.get(index - 1);
        long span = after.time() - before.time();
        // Across a wrap, the late value itself may show that the counter goes higher than was known.
        int beyond = after.counter() < before.counter()
                ? pace.reaching(late.counter()).advance(before, after)
                : 0;
        int advance = beyond > 0 ? beyond : pace.advance(before, after);
        if (advance > 0) {
            int offset = late.counter() >= before.counter()
                    ? late.counter() - before.counter()
                    : advance - (after.counter() - late.counter());
            boolean inside = offset > 0 && offset < advance;
            return inside
                    ? new CounterGap(index, before.time() + (long) (span * ((double) offset / advance)), true)
                    : null;
        }
        if (before.counter() == after.counter()) {
            return null;
        }
        // The counter restarted between the two, so the late sample may begin the new run or end the old one. A jump
        // upwards may be a garbled value, so in that case there is no old run to end.
        int fromBefore = after.counter() < before.counter() ? pace.untimed().advance(before, candidate) : 0;
        if (toAfter > 0 && (fromBefore == 0 || toAfter <= fromBefore)) {
            return new CounterGap(index, after.time() - Math.min(pace.duration(toAfter), span / 2), false);
        }
        return fromBefore > 0
                ? new CounterGap(index, before.time() + Math.min(pace.duration(fromBefore), span / 2), false)
                : null;
    }

    /** Rounds the estimated time down to a whole second, unless that would pass the previous sample. */
    CounterGap rounded(List<Transmission> samples) {
        long whole = time - Math.floorMod(time, Micros.SECOND);
        boolean hasRoom = index == 0 || whole > samples.get(index - 1).time();
        return samples.get(index).timed() && hasRoom ? new CounterGap(index, whole, insideRun) : this;
    }
}
