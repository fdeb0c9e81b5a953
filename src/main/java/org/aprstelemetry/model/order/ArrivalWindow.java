package org.aprstelemetry.model.order;

import java.util.List;

/**
 * One station's receptions in a time range, which {@link TransmitOrder} turns into transmissions.
 *
 * @param from the earliest arrival time in the window
 * @param to the latest arrival time in the window
 * @param arrivals every reception in the window, and the {@link TransmitOrder#LOOK_AHEAD} receptions after it
 */
public record ArrivalWindow(long from, long to, List<Arrival> arrivals) {
    public ArrivalWindow {
        arrivals = arrivals.stream().sorted(Arrival.ORDER).toList();
    }

    /** The receptions that arrived at exactly this time; empty if the time is outside the window. */
    List<Arrival> at(long moment) {
        return moment < from || moment > to
                ? List.of()
                : arrivals.subList(countBefore(moment), countBefore(moment + 1));
    }

    private int countBefore(long moment) {
        int low = 0;
        int high = arrivals.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (arrivals.get(middle).at() < moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
