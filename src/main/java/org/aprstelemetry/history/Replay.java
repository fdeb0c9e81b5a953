package org.aprstelemetry.history;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Decides the place of every report of one counter that arrived in a window of time, as if the window's reports had
 * come one by one. That makes a history depend on its receptions alone, and not on the order of imports.
 */
final class Replay {
    private final long from;
    private final long until;

    /** In the order of arrival. */
    private final List<Report> reports;

    /** The reports are those of the window, {@code until} not included, and the stored ones around them. */
    Replay(long from, long until, Collection<Report> reports) {
        this.from = from;
        this.until = until;
        this.reports = reports.stream().sorted(Report.BY_ARRIVAL).toList();
    }

    /** Sets each report's placement, and returns the samples in transmit order. */
    List<Report> run() {
        findDuplicates();
        long firstReplayed = lastArrivalBefore();
        List<Tick> ticks = order(firstReplayed);
        long firstChange = firstChange(ticks, firstReplayed);
        List<Report> samples =
                ticks.stream().map(tick -> reports.get(tick.id())).toList();
        for (int i = 0; i < ticks.size(); i++) {
            Tick tick = ticks.get(i);
            Report sample = samples.get(i);
            boolean last = i == ticks.size() - 1;
            // A sample is judged by the one after it too, which for the last may lie beyond the window.
            boolean judged = last ? until == Long.MAX_VALUE : ticks.get(i + 1).time() >= firstChange;
            int rank = sample.placement.rank();
            if (tick.time() >= firstChange) {
                rank = i > 0 && ticks.get(i - 1).time() == tick.time()
                        ? samples.get(i - 1).placement.rank() + 1
                        : 0;
            }
            sample.placement =
                    sample.placement.at(tick, rank, judged ? Continuity.at(ticks, i) : sample.placement.continuity());
        }
        return samples;
    }

    private void findDuplicates() {
        uncountStoredDuplicates();
        Duplicates duplicates = new Duplicates();
        for (Report report : reports) {
            if (report.arrival < from) {
                duplicates.remember(report);
            } else if (report.arrival < until) {
                duplicates.decide(report);
            }
        }
    }

    /** The window's duplicates are about to be counted afresh. */
    private void uncountStoredDuplicates() {
        Map<Long, Report> samples = new HashMap<>();
        for (Report report : reports) {
            Report sample = samples.get(report.fingerprint);
            if (report.stored != null && report.isSample()) {
                samples.put(report.fingerprint, report);
            } else if (report.arrival >= from
                    && sample != null
                    && Objects.equals(report.placement.copyOf(), sample.arrival)) {
                sample.placement = sample.placement.heardMore(-1);
            }
        }
    }

    private List<Tick> order(long firstReplayed) {
        List<Tick> settled = new ArrayList<>();
        List<Tick> arriving = new ArrayList<>();
        List<Tick> beyond = new ArrayList<>();
        for (int id = 0; id < reports.size(); id++) {
            Report report = reports.get(id);
            if (report.isSample()) {
                Tick tick = new Tick(
                        id,
                        report.counter,
                        report.arrival,
                        report.timed,
                        report.placement.time(),
                        report.placement.late());
                (report.arrival < firstReplayed ? settled : report.arrival < until ? arriving : beyond).add(tick);
            }
        }

        settled.sort(comparingLong(Tick::time)
                .thenComparingInt(tick -> reports.get(tick.id()).placement.rank()));
        TransmitOrder order = new TransmitOrder(settled);
        order.addAll(arriving.stream().map(Tick::unplaced).toList());
        // Late samples that arrived after the window keep their places in it until their own turn comes.
        return Stream.concat(order.ticks().stream(), beyond.stream())
                .sorted(comparingLong(Tick::time))
                .toList();
    }

    /** The last samples to arrive before the window are placed again, since the window holds their witness. */
    private long lastArrivalBefore() {
        return reports.stream()
                .filter(report -> report.isSample() && report.arrival < from)
                .mapToLong(report -> report.arrival)
                .max()
                .orElse(from);
    }

    /** The earliest time at which a sample may have come, gone or moved. */
    private long firstChange(List<Tick> ticks, long firstReplayed) {
        long first = from;
        for (Tick tick : ticks) {
            Report sample = reports.get(tick.id());
            if (sample.arrival >= firstReplayed) {
                first = Math.min(first, Math.min(tick.time(), sample.placement.time()));
            }
        }
        for (Report report : reports) {
            if (report.stored != null && report.arrival >= from) {
                first = Math.min(first, report.stored.placement().time());
            }
        }
        return first;
    }
}
