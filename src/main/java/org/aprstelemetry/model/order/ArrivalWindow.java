package org.aprstelemetry.model.order;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One station's receptions in a time range, which {@link TransmitOrder} turns into transmissions.
 *
 * @param from the earliest arrival time in the window
 * @param to the latest arrival time in the window
 * @param arrivals every reception in the window, and the {@link TransmitOrder#LOOK_AHEAD} receptions after it
 * @param deleted receptions that no longer exist, by arrival time; what was derived from them is withdrawn
 */
public record ArrivalWindow(long from, long to, List<Arrival> arrivals, Map<Long, List<Arrival>> deleted) {
    public ArrivalWindow {
        arrivals = arrivals.stream().sorted(Arrival.ORDER).toList();
    }

    /** The receptions that arrived at exactly this time, deleted ones too; empty if the time is outside the window. */
    List<Arrival> at(long moment) {
        if (moment < from || moment > to) {
            return List.of();
        }
        List<Arrival> present =
                arrivals.subList(Arrival.countBefore(arrivals, moment), Arrival.countBefore(arrivals, moment + 1));
        List<Arrival> gone = deleted.isEmpty() ? null : deleted.get(moment);
        return gone == null
                ? present
                : Stream.concat(present.stream(), gone.stream()).toList();
    }
}
