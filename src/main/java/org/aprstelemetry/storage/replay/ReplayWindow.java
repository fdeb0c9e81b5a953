package org.aprstelemetry.storage.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.model.order.Arrival;
import org.aprstelemetry.model.order.ArrivalWindow;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.reception.Reception;

/** The receptions of one window, both as they are stored and as the arrivals that {@code TransmitOrder} takes. */
final class ReplayWindow {
    private final IdentityHashMap<Arrival, Reception> receptions;
    private final ArrivalWindow window;

    /** Takes the window's receptions and those after it. The content of another station's reception is ignored. */
    ReplayWindow(String key, long from, long to, List<Reception> loaded, Map<Long, List<Arrival>> deleted) {
        this.receptions = new IdentityHashMap<>(loaded.size());
        List<Arrival> arrivals = new ArrayList<>(loaded.size());
        for (Reception reception : loaded) {
            Arrival arrival = reception.key().equals(key)
                    ? reception.arrival()
                    : reception.arrival().withoutContent();
            arrivals.add(arrival);
            receptions.put(arrival, reception);
        }
        this.window = new ArrivalWindow(from, to, arrivals, deleted);
    }

    ArrivalWindow arrivals() {
        return window;
    }

    Reception receptionOf(Arrival arrival) {
        return requireNonNull(receptions.get(arrival));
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
