package org.aprstelemetry.ingest;

import java.util.List;
import java.util.function.Predicate;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.replay.ReplayResult;

/**
 * What a batch held, and how it changed the telemetry histories.
 *
 * @param packets how many of its packets could be decoded
 * @param samples the net number of samples added
 * @param duplicates how many packets were already stored, or are further copies of a sample
 * @param late how many of the new samples arrived after a sample that was sent later
 */
record BatchCounts(int packets, int samples, int duplicates, int late) {
    static final BatchCounts NOTHING = new BatchCounts(0, 0, 0, 0);

    static BatchCounts of(List<StationBatch> batch, List<StationBatch> fresh, List<ReplayResult> results) {
        int samples = results.stream().mapToInt(ReplayResult::samples).sum();
        int packets = count(batch, Reception::isUsable);
        int known = packets - count(fresh, Reception::isUsable);
        int reports = count(
                fresh, reception -> reception.isUsable() && reception.packet().telemetry() != null);
        long late = results.stream()
                .flatMap(station -> station.newTransmissions().stream())
                .filter(sent ->
                        sent.transmission().late() && sent.transmission().kind().isTelemetry())
                .count();
        return new BatchCounts(packets, samples, known + Math.max(0, reports - samples), (int) late);
    }

    BatchCounts plus(BatchCounts other) {
        return new BatchCounts(
                packets + other.packets, samples + other.samples, duplicates + other.duplicates, late + other.late);
    }

    private static int count(List<StationBatch> batch, Predicate<Reception> test) {
        return (int) batch.stream()
                .flatMap(station -> station.receptions().stream())
                .filter(test)
                .count();
    }
}
