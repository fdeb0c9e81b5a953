package org.aprstelemetry.model.order;

import java.util.Arrays;
import java.util.List;
import org.aprstelemetry.codec.Telemetry;

/**
 * How a station's counter usually advances, which tells what it can have done between two samples.
 *
 * @param micros the time the counter takes to go up by one, or NaN when that is unknown
 * @param step how much the counter goes up from one packet to the next
 * @param highest the highest value that the counter was seen to count to
 * @param habit whether the counter counts at all
 */
public record CounterPace(double micros, int step, int highest, Habit habit) {
    /** Up to this many steps are accepted at any time, since packets get lost and some counters run in bursts. */
    static final int NEAR_STEPS = 12;

    /** A larger advance is accepted if it took at least this fraction of the usual time. */
    private static final double MIN_TIME_RATIO = 0.5;

    /** A wrap with many unheard values is accepted if the elapsed time matches to within this fraction. */
    private static final double WRAP_TOLERANCE = 0.15;

    /** A wrap over more steps than this is rejected, because some wrap always fits a long silence by chance. */
    private static final int MAX_WRAP_STEPS = 255;

    /** A working counter steps forward in at least this fraction of its changes. The rest are restarts or garbled. */
    private static final double MIN_FORWARD_RATIO = 0.4;

    /** With fewer changes than this, a counter is not classed as random, and its step is assumed to be 1. */
    private static final int MIN_CHANGES = 3;

    /** Counters return to 0 after 255, 999, 1000, 1023, 8191, 8279 or 8280; a few T# counters after 9999 or 65535. */
    private static final int[] WRAPS = {256, 1000, 1001, 1024, 8192, 8280, 8281, 10_000, 65_536};

    public enum Habit {
        COUNTS,
        TOO_FEW_TO_TELL,
        STUCK_OR_RANDOM
    }

    /** Measures the pace from samples that are in transmit order. */
    public static CounterPace of(List<Transmission> samples) {
        int[] rises = new int[samples.size()];
        double[] paces = new double[samples.size()];
        int riseCount = 0;
        int timed = 0;
        int changes = 0;
        int highest = 0;
        boolean stuck = false;
        for (int i = 1; i < samples.size(); i++) {
            Transmission from = samples.get(i - 1);
            Transmission to = samples.get(i);
            int rise = from.counter() < 0 ? 0 : to.counter() - from.counter();
            stuck = rise == 0 && (stuck || i == 1);
            // A return to 0 or 1 is a restart, which is no sign of a random counter.
            changes += rise > 0 || to.counter() > 1 ? 1 : 0;
            if (rise > 0) {
                rises[riseCount++] = rise;
                highest = rise <= NEAR_STEPS ? Math.max(highest, to.counter()) : highest;
                if (from.timed() && to.timed() && to.time() > from.time()) {
                    paces[timed++] = (to.time() - from.time()) / (double) rise;
                }
            }
        }
        int[] steps = steps(Arrays.copyOf(rises, riseCount));
        Arrays.sort(paces, 0, timed);
        Habit habit = steps.length > 0 && steps.length >= MIN_FORWARD_RATIO * changes
                ? Habit.COUNTS
                : stuck || changes >= MIN_CHANGES ? Habit.STUCK_OR_RANDOM : Habit.TOO_FEW_TO_TELL;
        return new CounterPace(
                timed == 0 || steps.length == 0 ? Double.NaN : paces[timed / 2],
                steps.length >= MIN_CHANGES ? steps[0] : 1,
                highest,
                habit);
    }

    /** Returns the sorted increases that are real steps: small ones, and recurring large ones (a seconds counter). */
    private static int[] steps(int[] rises) {
        Arrays.sort(rises);
        int usual = rises.length == 0 ? 0 : rises[rises.length / 2];
        int[] steps = new int[rises.length];
        int count = 0;
        for (int rise : rises) {
            if (rise <= NEAR_STEPS || Math.abs(rise - usual) <= 1 + usual / 30) {
                steps[count++] = rise;
            }
        }
        return Arrays.copyOf(
                steps, count < MIN_CHANGES && count > 0 && steps[count - 1] > NEAR_STEPS ? count - 1 : count);
    }

    /** Returns this pace without its timing, for comparing samples whose times are unreliable. */
    CounterPace untimed() {
        return new CounterPace(Double.NaN, step, highest, habit);
    }

    /** Returns this pace for a counter that has been seen to reach a value. */
    CounterPace reaching(int counter) {
        return new CounterPace(micros, step, Math.max(highest, counter), habit);
    }

    /** The largest advance of the counter that a few lost packets explain. */
    public int near() {
        return NEAR_STEPS * step;
    }

    /** The advance expected in the time between two samples. NaN if unknown, which makes any comparison false. */
    double expectedAdvance(Transmission from, Transmission to) {
        return from.timed() && to.timed() && from.arrival() != to.arrival()
                ? (to.time() - from.time()) / micros
                : Double.NaN;
    }

    /** How long the counter usually takes to advance by {@code distance}, or 0 when that is unknown. */
    public long duration(int distance) {
        return Double.isNaN(micros) ? 0 : (long) (distance * micros);
    }

    /** How far the counter advanced between two samples, or 0 if it cannot have counted from one to the other. */
    int advance(Transmission from, Transmission to) {
        int distance = distance(from, to);
        double expected = expectedAdvance(from, to);
        if (to.counter() >= from.counter()) {
            return distance <= near() || expected >= distance * MIN_TIME_RATIO ? distance : 0;
        }
        // A decrease is a wrap only if the elapsed time is neither too short nor too long. Otherwise it is a restart.
        boolean fits = distance <= near()
                ? !(expected * MIN_TIME_RATIO > distance + near())
                : distance <= MAX_WRAP_STEPS * step
                        && Math.abs(expected - distance) <= WRAP_TOLERANCE * distance + step;
        return fits && to.time() - from.time() <= Delays.MAX_DELAY ? distance : 0;
    }

    /** The forward distance between two counter values, using the wrap that best fits the time between them. */
    public int distance(Transmission from, Transmission to) {
        if (from.counter() < 0 || to.counter() < 0) {
            return 0;
        }
        int ahead = to.counter() - from.counter();
        if (ahead >= 0) {
            return ahead;
        }
        double expected = expectedAdvance(from, to);
        int best = 0;
        for (int wrap : WRAPS) {
            boolean possible = Math.max(from.counter(), highest) < wrap
                    && (from.kind() == TransmissionKind.CLASSIC || wrap <= Telemetry.MAX_BASE91 + 1);
            boolean fitsBetter = best > near() && Math.abs(ahead + wrap - expected) < Math.abs(best - expected);
            if (possible && (best == 0 || fitsBetter)) {
                best = ahead + wrap;
            }
        }
        // Some counters wrap from 999 to 1. Only the elapsed time distinguishes that from a missed 0.
        boolean skipsZero = best == ahead + 1000 && to.counter() > 0 && !(expected > best - 0.5);
        return skipsZero ? best - 1 : best;
    }
}
