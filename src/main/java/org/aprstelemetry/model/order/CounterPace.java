package org.aprstelemetry.model.order;

import java.util.Arrays;
import java.util.List;
import org.aprstelemetry.codec.Telemetry;

/**
 * How a station's counter usually runs, and so what it can have done between two samples.
 *
 * @param micros the time that it takes to go up by one, or NaN when that is not known
 * @param step how much it goes up from one packet to the next
 * @param highest the highest value that it was seen to count to
 * @param habit whether it counts at all
 */
public record CounterPace(double micros, int step, int highest, Habit habit) {
    /** So few steps are believed whatever the clock says: packets get lost, and some counters run in bursts. */
    static final int NEAR = 12;

    /** More steps are believed when they took at least this share of the usual time. */
    private static final double HASTE = 0.5;

    /** An unheard wrap is believed when the time fits its steps to within this share. */
    private static final double FIT = 0.15;

    /** A longer way round is never believed, since some wrap always fits a long silence by chance. */
    private static final int LONGEST_WRAP = 255;

    /** A counter counts when this share of its moves are steps forward. The rest are restarts and garbled values. */
    private static final double ORDERLY = 0.4;

    /** Fewer moves than this show no habit, and no step but 1. */
    private static final int FEWEST_MOVES = 3;

    /** Counters return to 0 after 255, 999, 1000, 1023, 8191, 8279 or 8280; a few T# counters after 9999 or 65535. */
    private static final int[] WRAPS = {256, 1000, 1001, 1024, 8192, 8280, 8281, 10_000, 65_536};

    /** What a counter has been seen to do. */
    public enum Habit {
        COUNTS,
        TOO_FEW_TO_TELL,
        STUCK_OR_RANDOM
    }

    /** The pace of samples that are in transmit order. */
    public static CounterPace of(List<Transmission> samples) {
        int[] rises = new int[samples.size()];
        double[] paces = new double[samples.size()];
        int risen = 0;
        int timed = 0;
        int moves = 0;
        int highest = 0;
        boolean stuck = false;
        for (int i = 1; i < samples.size(); i++) {
            Transmission from = samples.get(i - 1);
            Transmission to = samples.get(i);
            int rise = from.counter() < 0 ? 0 : to.counter() - from.counter();
            stuck = rise == 0 && (stuck || i == 1);
            // A return to 0 or 1 is a restart, which says nothing against the counter.
            moves += rise > 0 || to.counter() > 1 ? 1 : 0;
            if (rise > 0) {
                rises[risen++] = rise;
                highest = rise <= NEAR ? Math.max(highest, to.counter()) : highest;
                if (from.timed() && to.timed() && to.time() > from.time()) {
                    paces[timed++] = (to.time() - from.time()) / (double) rise;
                }
            }
        }
        int[] steps = steps(Arrays.copyOf(rises, risen));
        Arrays.sort(paces, 0, timed);
        Habit habit = steps.length > 0 && steps.length >= ORDERLY * moves
                ? Habit.COUNTS
                : stuck || moves >= FEWEST_MOVES ? Habit.STUCK_OR_RANDOM : Habit.TOO_FEW_TO_TELL;
        return new CounterPace(
                timed == 0 || steps.length == 0 ? Double.NaN : paces[timed / 2],
                steps.length >= FEWEST_MOVES ? steps[0] : 1,
                highest,
                habit);
    }

    /** The rises that are steps, least first: small ones, and large ones that recur, as when it counts seconds. */
    private static int[] steps(int[] rises) {
        Arrays.sort(rises);
        int usual = rises.length == 0 ? 0 : rises[rises.length / 2];
        int[] steps = new int[rises.length];
        int count = 0;
        for (int rise : rises) {
            if (rise <= NEAR || Math.abs(rise - usual) <= 1 + usual / 30) {
                steps[count++] = rise;
            }
        }
        return Arrays.copyOf(steps, count < FEWEST_MOVES && count > 0 && steps[count - 1] > NEAR ? count - 1 : count);
    }

    /** The same counter, where the times are in doubt. */
    CounterPace untimed() {
        return new CounterPace(Double.NaN, step, highest, habit);
    }

    /** As far as a few lost packets take this counter. */
    public int near() {
        return NEAR * step;
    }

    /** How far there was time to count; NaN when that is not known, so that every comparison with it fails. */
    double room(Transmission from, Transmission to) {
        return from.timed() && to.timed() && from.arrival() != to.arrival()
                ? (to.time() - from.time()) / micros
                : Double.NaN;
    }

    /** How long it usually takes to count so far, or 0 when that is not known. */
    public long duration(int distance) {
        return Double.isNaN(micros) ? 0 : (long) (distance * micros);
    }

    /** How far the counter went from one sample to the other if it can have run on between them, else 0. */
    int run(Transmission from, Transmission to) {
        int distance = distance(from, to);
        double room = room(from, to);
        if (to.counter() >= from.counter()) {
            return distance <= near() || room >= distance * HASTE ? distance : 0;
        }
        // A fall is a wrap only if the time fits both ways. Otherwise it is a restart.
        boolean fits = distance <= near()
                ? !(room * HASTE > distance + near())
                : distance <= LONGEST_WRAP * step && Math.abs(room - distance) <= FIT * distance + step;
        return fits && to.time() - from.time() <= Delays.MAX_DELAY ? distance : 0;
    }

    /** The way forward from one counter to the other, through the wrap that best fits the time between them. */
    public int distance(Transmission from, Transmission to) {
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
            boolean possible = Math.max(from.counter(), highest) < wrap
                    && (from.kind() == TransmissionKind.CLASSIC || wrap <= Telemetry.MAX_BASE91 + 1);
            boolean fitsBetter = best > near() && Math.abs(ahead + wrap - room) < Math.abs(best - room);
            if (possible && (best == 0 || fitsBetter)) {
                best = ahead + wrap;
            }
        }
        // Some counters go from 999 to 1, and only the clock tells that from a missed 0.
        boolean skipsZero = best == ahead + 1000 && to.counter() > 0 && !(room > best - 0.5);
        return skipsZero ? best - 1 : best;
    }
}
