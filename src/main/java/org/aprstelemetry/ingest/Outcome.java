package org.aprstelemetry.ingest;

import java.util.List;
import java.util.function.Predicate;
import org.aprstelemetry.receptions.Heard;
import org.aprstelemetry.receptions.Reception;
import org.aprstelemetry.replay.Replayed;

/**
 * What a batch did to the telemetry histories.
 *
 * @param samples how many more samples there are
 * @param duplicates how many packets were stored before, or are further copies of a sample
 * @param late how many of the new samples arrived after a successor
 */
record Outcome(int samples, int duplicates, int late) {
    static final Outcome NOTHING = new Outcome(0, 0, 0);

    static Outcome of(List<Heard> batch, List<Heard> fresh, List<Replayed> replayed) {
        int samples = replayed.stream().mapToInt(Replayed::samples).sum();
        int known = count(batch, Reception::isUsable) - count(fresh, Reception::isUsable);
        int reports = count(
                fresh, reception -> reception.isUsable() && reception.packet().telemetry() != null);
        long late = replayed.stream()
                .flatMap(station -> station.news().stream())
                .filter(sent ->
                        sent.transmission().late() && sent.transmission().kind().isTelemetry())
                .count();
        return new Outcome(samples, known + Math.max(0, reports - samples), (int) late);
    }

    Outcome plus(Outcome other) {
        return new Outcome(samples + other.samples, duplicates + other.duplicates, late + other.late);
    }

    private static int count(List<Heard> batch, Predicate<Reception> test) {
        return (int) batch.stream()
                .flatMap(heard -> heard.receptions().stream())
                .filter(test)
                .count();
    }
}
