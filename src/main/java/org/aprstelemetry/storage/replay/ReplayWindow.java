package org.aprstelemetry.storage.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.aprstelemetry.model.order.Arrival;
import org.aprstelemetry.model.order.ArrivalWindow;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.reception.Reception;

/** The receptions of a stretch, both as they are stored and as {@code order} sees them. */
final class ReplayWindow {
    private final IdentityHashMap<Arrival, Reception> receptions;
    private final ArrivalWindow window;

    /** Takes the receptions of the stretch and those that came next. One that is another station's says nothing. */
    ReplayWindow(String key, long from, long to, List<Reception> loaded) {
        this.receptions = new IdentityHashMap<>(loaded.size());
        List<Arrival> arrivals = new ArrayList<>(loaded.size());
        for (Reception reception : loaded) {
            Arrival arrival = reception.key().equals(key)
                    ? reception.arrival()
                    : reception.arrival().silenced();
            arrivals.add(arrival);
            receptions.put(arrival, reception);
        }
        this.window = new ArrivalWindow(from, to, arrivals);
    }

    ArrivalWindow arrivals() {
        return window;
    }

    /** Takes a transmission that was decided from this window. */
    NewTransmission sent(Transmission transmission) {
        return new NewTransmission(transmission, requireNonNull(receptions.get(transmission.first())));
    }

    /** The receptions of the stretch itself, in the order of arrival. */
    List<Reception> receptions() {
        return window.arrivals().stream()
                .takeWhile(arrival -> arrival.at() <= window.to())
                .map(arrival -> requireNonNull(receptions.get(arrival)))
                .toList();
    }
}
