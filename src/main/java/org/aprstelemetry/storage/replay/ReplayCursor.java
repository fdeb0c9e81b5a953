package org.aprstelemetry.storage.replay;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.aprstelemetry.model.order.Arrival;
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
 * Chooses the windows of one replay. It starts 16 receptions before a change, because a new packet can change how those
 * are ordered, and continues until nothing has changed for 12 hours, the longest that a packet can be late.
 */
final class ReplayCursor {
    /** How many stored receptions are replayed in one window. */
    private static final int WINDOW_SIZE = 1000;

    private final String key;
    private final long storedUntil;
    private final long lastArrival;

    /** The arrival times at which receptions were added or removed, in ascending order. */
    private final long[] changeTimes;

    /** The new receptions if all of them are later than the stored ones, so that they need not be read back. */
    private final List<Reception> appended;

    private final Map<Long, List<Arrival>> deleted;

    private long from;
    /** The replay continues at least to this arrival time. Each change moves it to 12 hours after that change. */
    private long replayUntil;

    private boolean needsPreceding = true;
    private int readCount = WINDOW_SIZE + TransmitOrder.LOOK_AHEAD;

    private ReplayCursor(
            StationState stored,
            long lastArrival,
            long[] changeTimes,
            long replayUntil,
            List<Reception> appended,
            Map<Long, List<Arrival>> deleted) {
        this.deleted = deleted;
        this.key = stored.key();
        this.storedUntil = appended.isEmpty() ? lastArrival : stored.lastHeard();
        this.lastArrival = lastArrival;
        this.changeTimes = changeTimes;
        this.appended = appended;
        this.from = changeTimes[0];
        this.replayUntil = replayUntil;
    }

    static ReplayCursor around(StationBatch fresh) {
        StationState stored = fresh.station();
        long[] times =
                fresh.receptions().stream().mapToLong(Reception::receivedAt).toArray();
        long lastArrival = Math.max(stored.lastHeard(), times[times.length - 1]);
        return new ReplayCursor(
                stored,
                lastArrival,
                times,
                times[0],
                times[0] > stored.lastHeard() ? fresh.receptions() : List.of(),
                Map.of());
    }

    static ReplayCursor aroundDeleted(StationBatch gone) {
        long[] times =
                gone.receptions().stream().mapToLong(Reception::receivedAt).toArray();
        return new ReplayCursor(
                gone.station(),
                gone.station().lastHeard(),
                times,
                times[0],
                List.of(),
                gone.receptions().stream().map(Reception::arrival).collect(groupingBy(Arrival::at)));
    }

    /** Creates a cursor that replays at least this range, whether or not anything changes. */
    static ReplayCursor between(StationState station, long from, long to) {
        return new ReplayCursor(
                station,
                station.lastHeard(),
                new long[] {Math.min(from, station.lastHeard())},
                to,
                List.of(),
                Map.of());
    }

    /** Asks for the 16 receptions before the next window. The query is empty if the last window covered them. */
    ReceptionQuery precedingQuery() {
        return new ReceptionQuery(
                key,
                from - Delays.MAX_DELAY,
                needsPreceding ? Math.min(from - 1, storedUntil) : Long.MIN_VALUE,
                TransmitOrder.LOOK_AHEAD);
    }

    /** Asks for the next window's stored receptions, and for the later ones that help to order them. */
    ReceptionQuery onwardQuery() {
        return new ReceptionQuery(key, from, Math.min(plannedEnd() + Delays.MAX_DELAY, storedUntil), readCount);
    }

    /** Returns the next window, or null if so many receptions share one timestamp that more must be read first. */
    @Nullable
    ReplayWindow window(List<Reception> preceding, List<Reception> onward) {
        long to = appended.isEmpty() ? Math.min(plannedEnd(), lastArrival) : lastArrival;
        if (onward.size() >= readCount) {
            long firstAhead =
                    onward.get(onward.size() - TransmitOrder.LOOK_AHEAD).receivedAt();
            if (firstAhead == onward.get(0).receivedAt()) {
                readCount = onward.size() + TransmitOrder.LOOK_AHEAD;
                return null;
            }
            to = Math.min(to, firstAhead - 1);
        }
        List<Reception> all = new ArrayList<>(preceding);
        all.addAll(onward);
        all.addAll(appended);
        return new ReplayWindow(
                key, preceding.isEmpty() ? from : preceding.get(0).receivedAt(), to, all, deleted);
    }

    /** Moves past a window. If the last 12 hours changed nothing, it skips to the next changed reception. */
    void advance(ArrivalWindow arrivals, TransmissionChanges changes) {
        changes.all()
                .mapToLong(Transmission::lastHeard)
                .max()
                .ifPresent(last ->
                        replayUntil = Math.max(replayUntil, Math.min(last, arrivals.to()) + Delays.MAX_DELAY));
        from = arrivals.to() + 1;
        needsPreceding = from > replayUntil;
        if (needsPreceding) {
            from = LongStream.of(changeTimes)
                    .filter(moment -> moment > arrivals.to())
                    .findFirst()
                    .orElse(Long.MAX_VALUE);
        }
    }

    /** The arrival time at which the next window starts, or null if the replay is finished. */
    @Nullable
    Long next() {
        return from > lastArrival ? null : from;
    }

    boolean isChanged(long moment) {
        return Arrays.binarySearch(changeTimes, moment) >= 0;
    }

    private long plannedEnd() {
        return Math.max(replayUntil, changeTimes[changeTimes.length - 1] + Delays.MAX_DELAY);
    }
}
