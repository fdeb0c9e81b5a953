package org.aprstelemetry.storage.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aprstelemetry.model.order.ArrivalWindow;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.model.order.TransmitOrder;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionQuery;
import org.aprstelemetry.storage.reception.StationBatch;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.transmission.TransmissionChanges;
import org.jspecify.annotations.Nullable;

/**
 * The way of one replay through a station's receptions. It begins a little before a change, since the receptions there
 * have new witnesses, and goes on until nothing has changed for as long as a packet can be late.
 */
final class ReplayCursor {
    /** How many stored receptions are decided at a time. */
    private static final int WINDOW = 1000;

    private final String key;
    private final long storedUntil;
    private final long end;

    /** The moments at which receptions have changed, in order. */
    private final long[] changed;

    /** New receptions that are all later than the stored ones, and so need not be read back. */
    private final List<Reception> appended;

    private long from;
    private long horizon;
    private boolean looksBack = true;
    private int count = WINDOW + TransmitOrder.AHEAD;

    private ReplayCursor(StationState stored, long end, long[] changed, long horizon, List<Reception> appended) {
        this.key = stored.key();
        this.storedUntil = appended.isEmpty() ? end : stored.lastHeard();
        this.end = end;
        this.changed = changed;
        this.appended = appended;
        this.from = changed[0];
        this.horizon = horizon;
    }

    static ReplayCursor through(StationBatch fresh) {
        StationState stored = fresh.station();
        long[] moments =
                fresh.receptions().stream().mapToLong(Reception::receivedAt).toArray();
        long end = Math.max(stored.lastHeard(), moments[moments.length - 1]);
        return new ReplayCursor(
                stored, end, moments, moments[0], moments[0] > stored.lastHeard() ? fresh.receptions() : List.of());
    }

    /** Takes in at least this range, whether anything changes or not. */
    static ReplayCursor between(StationState station, long from, long to) {
        return new ReplayCursor(
                station, station.lastHeard(), new long[] {Math.min(from, station.lastHeard())}, to, List.of());
    }

    /** The stored receptions that the next window begins with. */
    ReceptionQuery behind() {
        return new ReceptionQuery(
                key,
                from - Delays.MAX_DELAY,
                looksBack ? Math.min(from - 1, storedUntil) : Long.MIN_VALUE,
                TransmitOrder.AHEAD);
    }

    /** The stored receptions that it goes on with. */
    ReceptionQuery onward() {
        return new ReceptionQuery(key, from, Math.min(limit() + Delays.MAX_DELAY, storedUntil), count);
    }

    /** The next window, or null if one moment has so many receptions that more must be read to see beyond it. */
    @Nullable
    ReplayWindow window(List<Reception> behind, List<Reception> onward) {
        long to = appended.isEmpty() ? Math.min(limit(), end) : end;
        if (onward.size() >= count) {
            long firstAhead = onward.get(onward.size() - TransmitOrder.AHEAD).receivedAt();
            if (firstAhead == onward.get(0).receivedAt()) {
                count = onward.size() + TransmitOrder.AHEAD;
                return null;
            }
            to = Math.min(to, firstAhead - 1);
        }
        List<Reception> all =
                Stream.of(behind, onward, appended).flatMap(List::stream).toList();
        return new ReplayWindow(key, behind.isEmpty() ? from : behind.get(0).receivedAt(), to, all);
    }

    void pass(ArrivalWindow arrivals, TransmissionChanges changes) {
        changes.all()
                .mapToLong(Transmission::lastHeard)
                .max()
                .ifPresent(last -> horizon = Math.max(horizon, Math.min(last, arrivals.to()) + Delays.MAX_DELAY));
        from = arrivals.to() + 1;
        looksBack = from > horizon;
        if (looksBack) {
            from = LongStream.of(changed)
                    .filter(moment -> moment > arrivals.to())
                    .findFirst()
                    .orElse(Long.MAX_VALUE);
        }
    }

    /** The arrival that the next window starts at, or null at the end. */
    @Nullable
    Long next() {
        return from > end ? null : from;
    }

    boolean isChanged(long moment) {
        return Arrays.binarySearch(changed, moment) >= 0;
    }

    private long limit() {
        return Math.max(horizon, changed[changed.length - 1] + Delays.MAX_DELAY);
    }
}
