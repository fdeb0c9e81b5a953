package org.aprstelemetry.history;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.order.Fingerprint;
import org.aprstelemetry.stations.Reception;
import org.jspecify.annotations.Nullable;

/** One reception of telemetry, stored or new, while its place in the history is being decided. */
final class Report {
    /** Reports of one moment are ordered by what they say, so that the order of a log's lines makes no difference. */
    static final Comparator<Report> BY_ARRIVAL = Comparator.<Report>comparingLong(report -> report.arrival)
            .thenComparingInt(report -> report.counter)
            .thenComparingLong(report -> report.fingerprint)
            .thenComparingDouble(report -> report.latitude)
            .thenComparingDouble(report -> report.longitude)
            .thenComparingInt(Report::seniority);

    final long arrival;
    final boolean timed;
    final int counter;
    final long fingerprint;

    /** NaN without a fix. */
    final double latitude;

    final double longitude;

    /** The reception of a new report. */
    final @Nullable Reception reception;

    /** The row of a stored report. */
    final @Nullable Stored stored;

    Placement placement;

    record Stored(Placement placement, long addedIn) {}

    Report(String key, Reception reception, Telemetry telemetry) {
        Position fix = reception.fix();
        this.arrival = reception.receivedAt();
        this.timed = reception.timed();
        this.counter = requireNonNullElse(telemetry.sequence(), Tick.NO_COUNTER);
        this.fingerprint = fingerprint(key, telemetry);
        this.latitude = fix == null ? Double.NaN : fix.latitude();
        this.longitude = fix == null ? Double.NaN : fix.longitude();
        this.reception = reception;
        this.stored = null;
        this.placement = Placement.sample(arrival, fix != null);
    }

    Report(
            long arrival,
            boolean timed,
            int counter,
            long fingerprint,
            double latitude,
            double longitude,
            Stored stored) {
        this.arrival = arrival;
        this.timed = timed;
        this.counter = counter;
        this.fingerprint = fingerprint;
        this.latitude = latitude;
        this.longitude = longitude;
        this.reception = null;
        this.stored = stored;
        this.placement = stored.placement();
    }

    boolean hasFix() {
        return !Double.isNaN(latitude);
    }

    boolean isSample() {
        return !placement.isDuplicate();
    }

    /** Whether it is stored in another place than the one that it has now. */
    boolean hasMoved() {
        return stored != null && !stored.placement().hasKeyOf(placement);
    }

    /** Of reports that say the same at the same moment, the stored sample stays the sample. */
    private int seniority() {
        return stored == null
                ? Integer.MAX_VALUE
                : stored.placement().isDuplicate() ? stored.placement().rank() : -1;
    }

    private static long fingerprint(String key, Telemetry telemetry) {
        StringBuilder text = new StringBuilder(key)
                .append('\n')
                .append(FormatCodes.of(telemetry.format()))
                .append(',')
                .append(telemetry.sequence())
                .append(',')
                .append(telemetry.bits());
        telemetry.raw().forEach(value -> text.append(',').append(value == null ? "" : value.toPlainString()));
        return Fingerprint.add(Fingerprint.EMPTY, text.toString());
    }
}
