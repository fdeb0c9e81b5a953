package org.aprstelemetry.ingest.dating;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.CounterPace;
import org.aprstelemetry.model.order.Transmission;

/**
 * Fits the lines of one counter to its stored samples. A line that is stored has that sample's time, and the others
 * lie between or beyond those, at the counter's pace.
 */
final class CounterTimeEstimator {
    /** A counter is followed over this many unheard steps. A longer leap is a restart or a garbled value. */
    private static final int FARTHEST = 255;

    private final List<Transmission> lines;
    private final List<Transmission> stored;
    private final CounterPace pace;

    /** By the index of the line. */
    private final NavigableMap<Integer, Long> times = new TreeMap<>();

    private CounterTimeEstimator(List<Transmission> lines, List<Transmission> stored) {
        this.lines = lines;
        this.stored = stored;
        this.pace = CounterPace.of(stored);
    }

    /** The times of those lines that are stored already. */
    static NavigableMap<Integer, Long> matches(List<Transmission> lines, List<Transmission> stored) {
        Map<Telemetry, NavigableSet<Long>> sent = new HashMap<>();
        stored.forEach(
                sample -> sent.computeIfAbsent(requireNonNull(sample.content().telemetry()), any -> new TreeSet<>())
                        .add(sample.time()));
        NavigableMap<Integer, Long> times = new TreeMap<>();
        long last = Long.MIN_VALUE;
        for (int i = 0; i < lines.size(); i++) {
            Long time = sent.getOrDefault(lines.get(i).content().telemetry(), Collections.emptyNavigableSet())
                    .higher(last);
            if (time != null) {
                times.put(i, time);
                last = time;
            }
        }
        return times;
    }

    /** The times of as many lines as can be fitted. */
    static Map<Integer, Long> of(List<Transmission> lines, List<Transmission> stored) {
        CounterTimeEstimator fit = new CounterTimeEstimator(lines, stored);
        if (fit.pace.habit() == CounterPace.Habit.STUCK_OR_RANDOM) {
            return Map.of();
        }
        fit.times.putAll(matches(lines, stored));
        if (fit.times.isEmpty()) {
            fit.findGap();
        }
        if (!fit.times.isEmpty() && fit.pace.duration(1) > 0) {
            fit.fillForwards();
            fit.fillBackwards();
        }
        return fit.times;
    }

    /** With no line in common, the capture goes on from the nearest stored sample, or leads up to the first. */
    private void findGap() {
        int last = lines.size() - 1;
        int nearest = Integer.MAX_VALUE;
        for (int i = 0; i < stored.size(); i++) {
            int run = run(stored.get(i), lines.get(0));
            int toNext = i + 1 < stored.size() ? run(stored.get(i), stored.get(i + 1)) : 0;
            if (run > 0 && run <= nearest && (toNext == 0 || toNext > run) && pace.duration(run) > 0) {
                nearest = run;
                times.put(0, whole(stored.get(i).time() + pace.duration(run)));
            }
        }
        int lead = stored.isEmpty() ? 0 : run(lines.get(last), stored.get(0));
        if (lead > 0 && lead < nearest && pace.duration(lead) > 0) {
            times.clear();
            times.put(last, whole(stored.get(0).time() - pace.duration(lead)));
        }
    }

    private void fillForwards() {
        int from = times.firstKey();
        for (int i = from + 1; i < lines.size(); i++) {
            if (!times.containsKey(i) && !isBehind(lines.get(i), lines.get(from))) {
                long start = requireNonNull(times.get(from));
                int run = Math.max(pace.step(), run(lines.get(from), lines.get(i)));
                Map.Entry<Integer, Long> next = times.higherEntry(i);
                int whole = next == null ? 0 : run(lines.get(from), lines.get(next.getKey()));
                long taken = next != null && whole > run ? (next.getValue() - start) / whole * run : pace.duration(run);
                times.put(i, Math.min(whole(start + taken), next == null ? Long.MAX_VALUE : next.getValue()));
            }
            from = times.containsKey(i) ? i : from;
        }
    }

    private void fillBackwards() {
        int to = times.firstKey();
        for (int i = to - 1; i >= 0; i--) {
            if (!isBehind(lines.get(to), lines.get(i))) {
                int run = Math.max(pace.step(), run(lines.get(i), lines.get(to)));
                times.put(i, whole(requireNonNull(times.get(to)) - pace.duration(run)));
                to = i;
            }
        }
    }

    /** How far the counter ran on from one to the other, or 0 if it did not. */
    private int run(Transmission from, Transmission to) {
        int distance = pace.distance(from, to);
        return distance <= (to.counter() < from.counter() ? pace.near() : FARTHEST * pace.step()) ? distance : 0;
    }

    /** Whether the line is an echo or a late packet, whose time its counter does not tell. */
    private boolean isBehind(Transmission line, Transmission before) {
        return line.counter() == before.counter() || (run(line, before) > 0 && run(line, before) <= pace.near());
    }

    /** The time is an estimate, so it is given to the nearest second. */
    private static long whole(long time) {
        return Math.floorDiv(time + Micros.SECOND / 2, Micros.SECOND) * Micros.SECOND;
    }
}
