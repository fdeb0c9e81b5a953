package org.aprstelemetry.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells samples from their later copies, given one counter's reports in the order of arrival. */
final class Duplicates {
    /** How many of the latest duplicates a position is compared with. */
    static final int REMEMBERED = 8;

    /** About 20 m, which is more than a gateway changes a position by when it drops the DAO. */
    private static final double MOVED_DEGREES = 0.0002;

    private final Map<Long, Report> samplesByFingerprint = new HashMap<>();
    private final Deque<Report> samples = new ArrayDeque<>();
    private final Deque<Report> duplicates = new ArrayDeque<>();

    /** Takes note of a report that is already decided. */
    void remember(Report report) {
        if (report.isSample()) {
            samplesByFingerprint.put(report.fingerprint, report);
            keepLatest(samples, report, TransmitOrder.UNTIMED_DEPTH);
        } else {
            keepLatest(duplicates, report, REMEMBERED);
        }
    }

    /** The same counter and raw values within an hour are one sample. */
    void decide(Report report) {
        Report sample = samplesByFingerprint.get(report.fingerprint);
        if (sample != null && report.arrival - sample.arrival <= TransmitOrder.HOUR && !hasComeRound(report, sample)) {
            // Duplicates name their sample by its arrival, so a twin of the same moment takes over their count.
            int copies = report.arrival == sample.arrival ? Math.max(1, report.placement.heard()) : 1;
            Report last = duplicates.peekLast();
            int rank = last != null && last.arrival == report.arrival ? last.placement.rank() + 1 : 0;
            sample.placement = sample.placement.heardMore(copies);
            report.placement =
                    Placement.duplicate(sample.arrival, report.arrival, rank, isStuckOnTheMove(report, sample));
        } else if (!report.isSample()) {
            report.placement = Placement.sample(report.arrival, report.hasFix());
        }
        remember(report);
    }

    /**
     * Without times, a whole log lies within the hour. There a counter that has run on to an old value is sending anew,
     * unless copies from far back, or a whole run of copies, came just before it, as when the log is imported again.
     */
    private boolean hasComeRound(Report report, Report sample) {
        long recent = samples.getFirst().arrival;
        if (report.timed
                || sample.arrival >= recent
                || !TransmitOrder.carriesOn(samples.getLast().counter, report.counter)) {
            return false;
        }
        List<Report> justBefore = duplicates.stream()
                .filter(copy -> copy.arrival > samples.getLast().arrival)
                .toList();
        return justBefore.size() < REMEMBERED
                && justBefore.stream().allMatch(copy -> requireNonNull(copy.placement.copyOf()) >= recent);
    }

    /** A station whose counter and values never change still has a track. */
    private boolean isStuckOnTheMove(Report report, Report sample) {
        return report.hasFix()
                && samples.getLast().counter == report.counter
                && !isWithin(MOVED_DEGREES, report, sample)
                && duplicates.stream()
                        .noneMatch(earlier ->
                                report.arrival - earlier.arrival <= TransmitOrder.HOUR && isWithin(0, report, earlier));
    }

    private static boolean isWithin(double degrees, Report one, Report other) {
        return Math.abs(one.latitude - other.latitude) <= degrees
                && Math.abs(one.longitude - other.longitude) <= degrees;
    }

    private static void keepLatest(Deque<Report> latest, Report report, int most) {
        latest.addLast(report);
        if (latest.size() > most) {
            latest.removeFirst();
        }
    }
}
