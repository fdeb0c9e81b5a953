package org.aprstelemetry.storage.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.model.order.Arrival;
import org.aprstelemetry.model.order.ArrivalWindow;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.reception.Reception;

/** The receptions of one window, both as they are stored and as the arrivals that {@code TransmitOrder} takes. */
final class ReplayWindow {
    private final List<Reception> receptions;

    /** The arrival of each of the receptions, in their order. */
    private final List<Arrival> arrivals;

    private final ArrivalWindow window;

    /** Takes the window's receptions and those after it, in arrival order. The content of another station's reception is ignored. */
    ReplayWindow(String key, long from, long to, List<Reception> loaded, Map<Long, List<Arrival>> deleted) {
        this.receptions = loaded;
        this.arrivals = new ArrayList<>(loaded.size());
        for (Reception reception : loaded) {
            Arrival arrival = reception.arrival();
            arrivals.add(reception.key().equals(key) ? arrival : arrival.withoutContent());
        }
        this.window = new ArrivalWindow(from, to, arrivals, deleted);
    }

    ArrivalWindow arrivals() {
        return window;
    }

    @SuppressWarnings("ReferenceEquality") // Two receptions of one moment can have equal arrivals.
    Reception receptionOf(Arrival arrival) {
        int index = Arrival.countBefore(arrivals, arrival.at());
        while (arrivals.get(index) != arrival) {
            index++;
        }
        return receptions.get(index);
    }

    /** Pairs a transmission that was derived from this window with its first reception. */
    NewTransmission withReception(Transmission transmission) {
        return new NewTransmission(transmission, receptionOf(transmission.first()));
    }

    /** The window's own receptions in arrival order, without those that were loaded to look ahead. */
    List<Reception> receptions() {
        return window.arrivals().stream()
                .takeWhile(arrival -> arrival.at() <= window.to())
                .map(this::receptionOf)
                .toList();
    }
}
