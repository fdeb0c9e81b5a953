package org.aprstelemetry.history;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Puts the samples of one counter into the order in which they were sent.
 *
 * <p>Samples are added in the order of their arrival. Each stays at the end, at its arrival time, unless its counter
 * fills a gap of the last hour and it is no better explained as the next sample or as a restart. When in doubt it stays:
 * a restart taken for lateness is worse than no reordering. The sample that arrived after it is a witness, since its
 * counter shows which run went on. Once placed, a sample is never moved by a later one.
 */
public final class TransmitOrder {

    /** How late a packet can be, in microseconds. */
    public static final long HOUR = 3_600_000_000L;

    /** How many samples back a late one can go, which bounds the work for a station that sends every second. */
    public static final int DEPTH = 256;

    /** Without times there is no hour, and only a gap this many samples back is believed. */
    public static final int UNTIMED_DEPTH = 32;

    /** How many samples before the hour still count, for the station's pace. */
    public static final int MEMORY = Pace.SAMPLES;

    /** A sample is on time when it comes within this factor of when the pace expects it. */
    private static final double JITTER = 1.5;

    /** A car that turns corners sends up to this many times faster than it usually does. */
    private static final double BURST = 3;

    /** A restart takes nearly a step's time at the least, before the counter's values take one each. */
    private static final double REBOOT = 0.9;

    private static final long SECOND = 1_000_000;

    private final List<Tick> ticks;

    /** Carries on from samples that are already in order. */
    public TransmitOrder(List<Tick> settled) {
        this.ticks = new ArrayList<>(settled);
    }

    public List<Tick> ticks() {
        return Collections.unmodifiableList(ticks);
    }

    /** Places samples that are sorted by their arrival, and those of one moment by their counters. */
    public void addAll(List<Tick> arrivals) {
        List<List<Tick>> moments = List.copyOf(arrivals.stream()
                .collect(groupingBy(Tick::arrival, LinkedHashMap::new, Collectors.toList()))
                .values());
        for (int m = 0; m < moments.size(); m++) {
            List<Tick> moment = ticks.isEmpty() ? moments.get(m) : goingOnFrom(last(), moments.get(m));
            for (int i = 0; i + 1 < moment.size(); i++) {
                add(moment.get(i), moment.get(i + 1));
            }
            Tick tick = moment.get(moment.size() - 1);
            Tick following = m + 1 < moments.size()
                    ? goingOnFrom(tick, moments.get(m + 1)).get(0)
                    : null;
            add(tick, following);
        }
    }

    /** A log with coarse times has several samples in one moment. After a 6, its 0 1 7 8 are taken as 7 8 0 1. */
    private static List<Tick> goingOnFrom(Tick before, List<Tick> moment) {
        Comparator<Tick> lowerOnesLast = comparing(tick -> tick.counter() < before.counter());
        return moment.stream().sorted(lowerOnesLast).toList();
    }

    /** Places a sample, given the one that arrived after it, if any has. */
    private void add(Tick tick, @Nullable Tick following) {
        Pace pace = Pace.before(ticks, ticks.size());
        Tick witness = following != null && following.arrival() - tick.arrival() <= HOUR ? following : null;
        Gap gap = ticks.isEmpty() || isOnTime(last(), tick, pace) || isStuck() ? null : findGap(tick, pace);
        if (gap == null
                || followsGarbled(tick, witness, pace)
                || isNext(tick, witness, pace)
                || isRestart(tick, gap, witness, pace)) {
            ticks.add(tick);
        } else {
            ticks.add(gap.index(), tick.sentAt(rounded(gap)));
        }
    }

    /** Whether a counter can be the next after another, give or take a lost packet or two. */
    public static boolean carriesOn(int from, int to) {
        int steps = Pace.UNKNOWN.run(Tick.arrived(0, from, 0, false), Tick.arrived(0, to, 0, false));
        return steps > 0 && steps <= 3;
    }

    /** The time is an estimate, so it is given in whole seconds where the gap has room. */
    private long rounded(Gap gap) {
        long whole = gap.time() - Math.floorMod(gap.time(), SECOND);
        boolean hasRoom = gap.index() == 0 || whole > ticks.get(gap.index() - 1).time();
        return last().timed() && hasRoom ? whole : gap.time();
    }

    /** The latest gap that the counter fits. */
    private @Nullable Gap findGap(Tick tick, Pace pace) {
        long earliest = tick.arrival() - HOUR;
        int oldest = Math.max(0, ticks.size() - (tick.timed() ? DEPTH : UNTIMED_DEPTH));
        for (int index = ticks.size() - 1; index >= oldest && ticks.get(index).time() >= earliest; index--) {
            Gap gap = Gap.between(index == 0 ? null : ticks.get(index - 1), ticks.get(index), index, tick, pace);
            if (gap != null && gap.time() >= earliest) {
                return gap;
            }
        }
        return null;
    }

    /** 719 7048 721: the 721 is on time and the 7048 is garbled, unless the witness is a 7049. */
    private boolean followsGarbled(Tick tick, @Nullable Tick witness, Pace pace) {
        Tick before = ticks.get(Math.max(0, ticks.size() - 2));
        return pace.run(before, last()) == 0
                && isOnTime(before, tick, pace)
                && (witness == null || pace.run(last(), witness) == 0);
    }

    /** 0 1 2 | 0 1 3: the 3 is the next sample though it came early, unless the witness is a 2 or a 3. */
    private boolean isNext(Tick tick, @Nullable Tick witness, Pace pace) {
        int steps = pace.run(last(), tick);
        if (steps <= 2) {
            return steps > 0;
        }
        if (witness == null) {
            return pace.room(last(), tick) * BURST >= steps;
        }
        return !isOnTime(last(), witness, pace) || pace.run(last(), witness) > steps;
    }

    /** 1 2 3 0: the 0 is a restart if there was time for one, unless the witness is a 4. */
    private boolean isRestart(Tick tick, Gap gap, @Nullable Tick witness, Pace pace) {
        double room = pace.room(last(), tick);
        boolean low = tick.counter() <= Pace.NEAR;
        boolean possible = Double.isNaN(room)
                ? !gap.insideRun() && (low || (witness != null && pace.run(tick, last()) == 0))
                : room >= tick.counter() + REBOOT;
        if (witness == null || !(possible || low)) {
            return possible;
        }
        int oldSteps = pace.run(last(), witness);
        boolean oldRunGoesOn = oldSteps > 0 && !(pace.room(last(), witness) > oldSteps * JITTER + 1);
        boolean newRunGoesOn = isOnTime(tick, witness, pace);
        if (oldRunGoesOn) {
            return possible && newRunGoesOn && !Double.isNaN(room);
        }
        return possible || (newRunGoesOn && witness.counter() <= last().counter() && findGap(witness, pace) == null);
    }

    private static boolean isOnTime(Tick from, Tick to, Pace pace) {
        int steps = pace.run(from, to);
        double room = pace.room(from, to);
        return steps > 0 && (Double.isNaN(room) || (room * JITTER >= steps && room <= steps * JITTER));
    }

    private boolean isStuck() {
        List<Tick> latest = ticks.subList(Math.max(0, ticks.size() - 3), ticks.size());
        return latest.size() > 1 && latest.stream().allMatch(tick -> tick.counter() == last().counter());
    }

    private Tick last() {
        return ticks.get(ticks.size() - 1);
    }
}
