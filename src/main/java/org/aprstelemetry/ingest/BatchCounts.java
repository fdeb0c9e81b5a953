package org.aprstelemetry.ingest;

import java.util.List;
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
    static BatchCounts of(int packets, List<StationBatch> fresh, List<ReplayResult> results) {
        int samples = results.stream().mapToInt(ReplayResult::samples).sum();
        int added = 0;
        int reports = 0;
        for (StationBatch station : fresh) {
            for (Reception reception : station.receptions()) {
                if (reception.isUsable()) {
                    added++;
                    reports += reception.packet().telemetry() == null ? 0 : 1;
                }
            }
        }
        long late = results.stream()
                .filter(station -> station.after().hasTelemetry())
                .flatMap(station -> station.newTransmissions().stream())
                .filter(sent ->
                        sent.transmission().late() && sent.transmission().kind().isTelemetry())
                .count();
        return new BatchCounts(packets, samples, packets - added + Math.max(0, reports - samples), (int) late);
    }
}
