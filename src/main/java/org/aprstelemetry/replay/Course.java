package org.aprstelemetry.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aprstelemetry.order.Spans;
import org.aprstelemetry.order.Stretch;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.order.TransmitOrder;
import org.aprstelemetry.receptions.Heard;
import org.aprstelemetry.receptions.Reception;
import org.aprstelemetry.receptions.Run;
import org.aprstelemetry.stations.StationState;
import org.aprstelemetry.transmissions.Changes;
import org.jspecify.annotations.Nullable;

/**
 * The way of one replay through a station's receptions. It begins a little before a change, since the receptions there
 * have new witnesses, and goes on until nothing has changed for as long as a packet can be late.
 */
final class Course {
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

    private Course(StationState stored, long end, long[] changed, long horizon, List<Reception> appended) {
        this.key = stored.key();
        this.storedUntil = appended.isEmpty() ? end : stored.lastHeard();
        this.end = end;
        this.changed = changed;
        this.appended = appended;
        this.from = changed[0];
        this.horizon = horizon;
    }

    static Course through(Heard fresh) {
        StationState stored = fresh.station();
        long[] moments =
                fresh.receptions().stream().mapToLong(Reception::receivedAt).toArray();
        long end = Math.max(stored.lastHeard(), moments[moments.length - 1]);
        return new Course(
                stored, end, moments, moments[0], moments[0] > stored.lastHeard() ? fresh.receptions() : List.of());
    }

    /** Takes in at least this range, whether anything changes or not. */
    static Course between(StationState station, long from, long to) {
        return new Course(
                station, station.lastHeard(), new long[] {Math.min(from, station.lastHeard())}, to, List.of());
    }

    /** The stored receptions that the next window begins with. */
    Run behind() {
        return new Run(
                key,
                from - Spans.REACH,
                looksBack ? Math.min(from - 1, storedUntil) : Long.MIN_VALUE,
                TransmitOrder.AHEAD);
    }

    /** The stored receptions that it goes on with. */
    Run onward() {
        return new Run(key, from, Math.min(limit() + Spans.REACH, storedUntil), count);
    }

    /** The next window, or null if one moment has so many receptions that more must be read to see beyond it. */
    @Nullable
    Window window(List<Reception> behind, List<Reception> onward) {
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
        return new Window(key, behind.isEmpty() ? from : behind.get(0).receivedAt(), to, all);
    }

    void pass(Stretch stretch, Changes changes) {
        changes.all()
                .mapToLong(Transmission::lastHeard)
                .max()
                .ifPresent(last -> horizon = Math.max(horizon, Math.min(last, stretch.to()) + Spans.REACH));
        from = stretch.to() + 1;
        looksBack = from > horizon;
        if (looksBack) {
            from = LongStream.of(changed)
                    .filter(moment -> moment > stretch.to())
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
        return Math.max(horizon, changed[changed.length - 1] + Spans.REACH);
    }
}
