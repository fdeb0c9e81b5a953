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
 * Estimates the times of a log's lines by comparing their counter with the stored samples. A line that matches a sample
 * gets that sample's time. The others are interpolated or extrapolated at the counter's usual rate.
 */
final class CounterTimeEstimator {
    /** A counter may skip this many steps. A longer jump is a restart or a garbled value. */
    private static final int MAX_STEPS = 255;

    private final List<Transmission> lines;
    private final List<Transmission> stored;
    private final CounterPace pace;

    /** The times found so far, by line index. */
    private final NavigableMap<Integer, Long> times = new TreeMap<>();

    private CounterTimeEstimator(List<Transmission> lines, List<Transmission> stored) {
        this.lines = lines;
        this.stored = stored;
        this.pace = CounterPace.of(stored);
    }

    /** The times of the lines that match a stored sample, by line index. */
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

    /** The estimated times by line index. A line whose time cannot be estimated is left out. */
    static Map<Integer, Long> of(List<Transmission> lines, List<Transmission> stored) {
        CounterTimeEstimator estimator = new CounterTimeEstimator(lines, stored);
        if (estimator.pace.habit() == CounterPace.Habit.STUCK_OR_RANDOM) {
            return Map.of();
        }
        estimator.times.putAll(matches(lines, stored));
        if (estimator.times.isEmpty()) {
            estimator.findGap();
        }
        if (!estimator.times.isEmpty() && estimator.pace.duration(1) > 0) {
            estimator.fillForwards();
            estimator.fillBackwards();
        }
        return estimator.times;
    }

    /** If no line matches, the log continues from the nearest stored sample, or ends just before the first one. */
    private void findGap() {
        int last = lines.size() - 1;
        int nearest = Integer.MAX_VALUE;
        for (int i = 0; i < stored.size(); i++) {
            int advance = advance(stored.get(i), lines.get(0));
            int toNext = i + 1 < stored.size() ? advance(stored.get(i), stored.get(i + 1)) : 0;
            if (advance > 0 && advance <= nearest && (toNext == 0 || toNext > advance) && pace.duration(advance) > 0) {
                nearest = advance;
                times.put(0, roundToSecond(stored.get(i).time() + pace.duration(advance)));
            }
        }
        int lead = stored.isEmpty() ? 0 : advance(lines.get(last), stored.get(0));
        if (lead > 0 && lead < nearest && pace.duration(lead) > 0) {
            times.clear();
            times.put(last, roundToSecond(stored.get(0).time() - pace.duration(lead)));
        }
    }

    private void fillForwards() {
        int from = times.firstKey();
        for (int i = from + 1; i < lines.size(); i++) {
            if (!times.containsKey(i) && !isBehind(lines.get(i), lines.get(from))) {
                long start = requireNonNull(times.get(from));
                int advance = Math.max(pace.step(), advance(lines.get(from), lines.get(i)));
                Map.Entry<Integer, Long> next = times.higherEntry(i);
                int total = next == null ? 0 : advance(lines.get(from), lines.get(next.getKey()));
                long taken = next != null && total > advance
                        ? (next.getValue() - start) / total * advance
                        : pace.duration(advance);
                times.put(i, Math.min(roundToSecond(start + taken), next == null ? Long.MAX_VALUE : next.getValue()));
            }
            from = times.containsKey(i) ? i : from;
        }
    }

    private void fillBackwards() {
        int to = times.firstKey();
        for (int i = to - 1; i >= 0; i--) {
            if (!isBehind(lines.get(to), lines.get(i))) {
                int advance = Math.max(pace.step(), advance(lines.get(i), lines.get(to)));
                times.put(i, roundToSecond(requireNonNull(times.get(to)) - pace.duration(advance)));
                to = i;
            }
        }
    }

    /** How far the counter advanced between two samples, or 0 if the jump is too long to be plausible. */
    private int advance(Transmission from, Transmission to) {
        int distance = pace.distance(from, to);
        return distance <= (to.counter() < from.counter() ? pace.near() : MAX_STEPS * pace.step()) ? distance : 0;
    }

    /** Whether the line is a copy or a late packet, so that its counter does not tell when it arrived. */
    private boolean isBehind(Transmission line, Transmission before) {
        return line.counter() == before.counter()
                || (advance(line, before) > 0 && advance(line, before) <= pace.near());
    }

    private static long roundToSecond(long time) {
        return Math.floorDiv(time + Micros.SECOND / 2, Micros.SECOND) * Micros.SECOND;
    }
}
