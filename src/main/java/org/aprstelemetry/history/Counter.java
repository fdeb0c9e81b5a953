package org.aprstelemetry.history;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.stations.Reception;
import org.aprstelemetry.stations.StationBatch;
import org.aprstelemetry.stations.StationKey;

/**
 * One of a station's two counters, while a batch is merged into its history. The work goes window by window, so that
 * memory stays bounded, from the first new report until the replay agrees with what is stored again.
 */
final class Counter {
    /** How many samples before the hour are read: what a decision looks back on, and a few for its neighbours. */
    static final int CONTEXT = TransmitOrder.MEMORY + 4;

    private static final int SMALLEST_WINDOW = 64;

    private final StationBatch batch;
    private final Telemetry.Format format;
    private final Deque<Report> incoming;
    private final boolean timed;
    private final Map<List<Object>, Report> stored = new HashMap<>();
    private List<Report> window = List.of();
    private long from;
    private long until;
    private long lastChange = Long.MIN_VALUE;
    private long revision;
    private boolean done;

    private Counter(StationBatch batch, Telemetry.Format format, List<Report> reports) {
        reports.sort(Report.BY_ARRIVAL);
        this.batch = batch;
        this.format = format;
        this.incoming = new ArrayDeque<>(reports);
        this.timed = reports.stream().anyMatch(report -> report.timed);
        this.from = reports.get(0).arrival;
    }

    /** The counters for which the batch has reports. */
    static Stream<Counter> of(StationBatch batch) {
        Map<Telemetry.Format, List<Report>> reports = new EnumMap<>(Telemetry.Format.class);
        for (Reception reception : batch.receptions()) {
            Telemetry telemetry = reception.packet().telemetry();
            if (telemetry != null && !batch.key().equals(StationKey.NOBODY)) {
                reports.computeIfAbsent(telemetry.format(), format -> new ArrayList<>())
                        .add(new Report(batch.key(), reception, telemetry));
            }
        }
        return reports.entrySet().stream().map(entry -> new Counter(batch, entry.getKey(), entry.getValue()));
    }

    StationBatch batch() {
        return batch;
    }

    Telemetry.Format format() {
        return format;
    }

    long from() {
        return from;
    }

    long revision() {
        return revision;
    }

    /** How many new reports are still to be placed. */
    int waiting() {
        return incoming.size();
    }

    boolean isDone() {
        return done;
    }

    boolean hasStoredReports() {
        return batch.stored().revision() > 0;
    }

    /** How many samples before the window can matter: a late one goes back so far, and as many may follow it there. */
    int depth() {
        return CONTEXT + 2 * (timed || windowSize() > 0 ? TransmitOrder.DEPTH : TransmitOrder.UNTIMED_DEPTH);
    }

    /** How many stored samples, and as many duplicates, to read from the window's start on. */
    int windowSize() {
        return from > batch.stored().lastHeard() ? 0 : SMALLEST_WINDOW + 2 * incoming.size();
    }

    void addStored(Report report) {
        stored.putIfAbsent(List.of(report.isSample(), report.placement.time(), report.placement.rank()), report);
    }

    /** Ends the window where the stored reports that were read end, and returns the fingerprints in it. */
    LongStream closeWindow() {
        until = Math.min(end(true), end(false));
        window = new ArrayList<>();
        while (!incoming.isEmpty() && incoming.getFirst().arrival < until) {
            window.add(incoming.removeFirst());
        }
        stored.values().removeIf(report -> report.placement.time() >= until);
        return Stream.concat(window.stream(), stored.values().stream())
                .filter(report -> report.arrival >= from)
                .mapToLong(report -> report.fingerprint)
                .distinct();
    }

    /** Replays the window, moves on to the next, and returns the reports that are new or changed. */
    List<Report> replay() {
        dropReimported();
        window.addAll(stored.values());
        List<Report> samples = new Replay(from, until, window).run();
        List<Report> changed = window.stream()
                .filter(report ->
                        report.stored == null || !report.stored.placement().equals(report.placement))
                .toList();
        for (Report report : changed) {
            if (report.stored == null || report.hasMoved()) {
                lastChange = Math.max(lastChange, report.arrival);
            }
        }
        revision = batch.nextRevision();
        stored.clear();
        window = List.of();
        boolean agrees = until == Long.MAX_VALUE || quietSamples(samples) >= CONTEXT;
        done = agrees && incoming.isEmpty();
        from = agrees && !done ? incoming.getFirst().arrival : until;
        return changed;
    }

    /** A report can outlive its raw packet. Imported again, that packet is new as a reception, but not here. */
    private void dropReimported() {
        Set<List<Long>> outlived = stored.values().stream()
                .filter(report -> report.arrival >= from && !batch.hadReceptionsAt(report.arrival))
                .map(report -> List.of(report.arrival, report.fingerprint))
                .collect(toSet());
        window.removeIf(report -> outlived.contains(List.of(report.arrival, report.fingerprint)));
    }

    /** Decisions look back an hour and a few samples. When that many are as stored, so is everything after them. */
    private long quietSamples(List<Report> samples) {
        return samples.stream()
                .mapToLong(sample -> sample.placement.time())
                .filter(time -> time > lastChange && time < until - TransmitOrder.HOUR)
                .count();
    }

    private long end(boolean ofSamples) {
        LongSummaryStatistics times = stored.values().stream()
                .filter(report -> report.isSample() == ofSamples)
                .mapToLong(report -> report.placement.time())
                .filter(time -> time >= from)
                .summaryStatistics();
        return times.getCount() > 0 && times.getCount() >= windowSize() ? times.getMax() + 1 : Long.MAX_VALUE;
    }
}
