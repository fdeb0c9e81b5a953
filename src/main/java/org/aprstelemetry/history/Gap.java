package org.aprstelemetry.history;

import org.jspecify.annotations.Nullable;

/**
 * A place for a late sample.
 *
 * @param index the sample that it goes in front of
 * @param time when it would have been sent
 * @param insideRun whether the counter ran on across the gap, so that the sample's value is known to be missing
 */
record Gap(int index, long time, boolean insideRun) {

    /** The gap in front of {@code after}, if the counter of {@code late} fits there. */
    static @Nullable Gap between(@Nullable Tick before, Tick after, int index, Tick late, Pace pace) {
        // Where the late sample belongs in time is not known yet, so these go by the counters alone.
        int toAfter = Pace.UNKNOWN.run(late, after);
        if (before == null) {
            return toAfter > 0 ? new Gap(index, after.time() - pace.duration(toAfter, late), false) : null;
        }
        long span = after.time() - before.time();
        int run = pace.run(before, after);
        if (run > 0) {
            int offset = late.counter() >= before.counter()
                    ? late.counter() - before.counter()
                    : run - (after.counter() - late.counter());
            boolean inside = late.counter() >= 0 && offset > 0 && offset < run;
            return inside ? new Gap(index, before.time() + (long) (span * ((double) offset / run)), true) : null;
        }
        if (before.counter() == after.counter()) {
            return null;
        }
        // A restart lies between the two, so the sample may begin the new run or end the old one.
        // After a leap upwards, which may be a garbled value, there is no old run to end.
        int fromBefore = after.counter() < before.counter() ? Pace.UNKNOWN.run(before, late) : 0;
        if (toAfter > 0 && (fromBefore == 0 || toAfter <= fromBefore)) {
            return new Gap(index, after.time() - Math.min(pace.duration(toAfter, late), span / 2), false);
        }
        return fromBefore > 0
                ? new Gap(index, before.time() + Math.min(pace.duration(fromBefore, late), span / 2), false)
                : null;
    }
}
