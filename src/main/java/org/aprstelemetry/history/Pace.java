package org.aprstelemetry.history;

import java.util.Arrays;
import java.util.List;

/**
 * How fast a station's counter usually runs, and so what it can have done between two samples.
 *
 * @param micros the time that one step takes, or NaN when that is not known
 */
record Pace(double micros) {

    static final Pace UNKNOWN = new Pace(Double.NaN);

    /** How many of the latest samples the pace is taken from. */
    static final int SAMPLES = 16;

    /** So few steps are believed whatever the clock says: packets get lost, and some counters run in bursts. */
    static final int NEAR = 12;

    /** More steps are believed when they took at least this share of the usual time. */
    private static final double HASTE = 0.5;

    /** Counters return to 0 after 255, 999, 1023, 8191 or 8280; a few T# counters after 9999 or 65535. */
    private static final int[] WRAPS = {256, 1000, 1024, 8192, 8281, 10_000, 65_536};

    /** The median pace of the samples that end just before {@code end}. */
    static Pace before(List<Tick> ticks, int end) {
        double[] paces = new double[SAMPLES];
        int count = 0;
        int steps = 0;
        for (int i = Math.max(1, end - SAMPLES + 1); i < end; i++) {
            Tick from = ticks.get(i - 1);
            Tick to = ticks.get(i);
            if (from.timed()
                    && to.timed()
                    && from.counter() >= 0
                    && to.counter() > from.counter()
                    && to.time() > from.time()) {
                steps = to.counter() - from.counter();
                paces[count++] = (to.time() - from.time()) / (double) steps;
            }
        }
        Arrays.sort(paces, 0, count);
        // A leap alone may be a garbled counter, and cannot vouch for itself.
        return count == 0 || (count == 1 && steps > NEAR) ? UNKNOWN : new Pace(paces[count / 2]);
    }

    /** How many steps there was time for; NaN when that is not known, so that every comparison with it fails. */
    double room(Tick from, Tick to) {
        return from.timed() && to.timed() && from.arrival() != to.arrival()
                ? (to.time() - from.time()) / micros
                : Double.NaN;
    }

    /** How long the steps usually take, or 0 when that is not known. */
    long duration(int steps, Tick tick) {
        return tick.timed() && !Double.isNaN(micros) ? (long) (steps * micros) : 0;
    }

    /** The steps from one sample to the other if the counter can have run on between them, else 0. */
    int run(Tick from, Tick to) {
        int steps = steps(from, to);
        double room = room(from, to);
        // A counter that fell is a wrap only if the time fits both ways; after a longer silence it is a restart.
        boolean tooSlow = to.counter() < from.counter() && room * HASTE > steps + NEAR;
        return !tooSlow && (steps <= NEAR || room >= steps * HASTE) ? steps : 0;
    }

    /** The steps forward from one counter to the other, through the wrap that best fits the time between them. */
    int steps(Tick from, Tick to) {
        if (from.counter() < 0 || to.counter() < 0) {
            return 0;
        }
        int ahead = to.counter() - from.counter();
        if (ahead >= 0) {
            return ahead;
        }
        double room = room(from, to);
        int best = 0;
        for (int wrap : WRAPS) {
            if (from.counter() < wrap
                    && (best == 0 || (best > NEAR && Math.abs(ahead + wrap - room) < Math.abs(best - room)))) {
                best = ahead + wrap;
            }
        }
        // Some counters go from 999 to 1, and only the clock tells that from a missed 0.
        boolean skipsZero = best == ahead + 1000 && to.counter() > 0 && !(room > best - 0.5);
        return skipsZero ? best - 1 : best;
    }
}
