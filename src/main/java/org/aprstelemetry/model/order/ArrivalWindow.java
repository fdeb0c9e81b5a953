package org.aprstelemetry.model.order;

import java.util.List;

/**
 * A stretch of one station's receptions that is to be decided.
 *
 * @param from the earliest arrival in it
 * @param to the latest arrival in it
 * @param arrivals every reception in the stretch, and the {@link TransmitOrder#AHEAD} that came next
 */
public record ArrivalWindow(long from, long to, List<Arrival> arrivals) {
    public ArrivalWindow {
        arrivals = arrivals.stream().sorted(Arrival.ORDER).toList();
    }

    /** The receptions of one moment of the stretch. */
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
