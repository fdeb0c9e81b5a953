package org.aprstelemetry.ingest;

import java.util.List;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.replay.NewTransmission;
import org.aprstelemetry.storage.replay.ReplayResult;

/**
 * What a batch held, and how it changed the telemetry histories.
 *
 * @param packets how many of its packets could be decoded
 * @param samples the net number of samples added
 * @param duplicates how many packets were already stored, or are further copies of a sample
 * @param late how many of the new samples arrived after a sample that was sent later
 * @param positions how many new transmissions have a position
 * @param readings how many new transmissions have telemetry, weather or readings in text
 */
record BatchCounts(int packets, int samples, int duplicates, int late, int positions, int readings) {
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
        int late = 0;
        int positions = 0;
        int readings = 0;
        for (ReplayResult station : results) {
            for (NewTransmission each : station.newTransmissions()) {
                Transmission sent = each.transmission();
                late += sent.late() && sent.kind().isTelemetry() ? 1 : 0;
                positions += sent.content().fix() == null ? 0 : 1;
                readings += sent.content().hasMeasurements() ? 1 : 0;
            }
        }
        return new BatchCounts(
                packets, samples, packets - added + Math.max(0, reports - samples), late, positions, readings);
    }
}
