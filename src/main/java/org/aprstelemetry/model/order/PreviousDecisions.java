package org.aprstelemetry.model.order;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The stored transmissions, split by whether they came from the window that is being decided again.
 *
 * @param kept the transmissions that came from receptions outside the window, in order of arrival
 * @param withdrawn the transmissions that came from the window's receptions, by arrival time
 */
record PreviousDecisions(ArrivalWindow window, List<Transmission> kept, Map<Long, List<Transmission>> withdrawn) {
    /** Splits the transmissions, and removes the copies that arrived in the window, which are counted again. */
    static PreviousDecisions of(List<Transmission> known, ArrivalWindow window) {
        List<Transmission> kept = new ArrayList<>();
        Map<Long, List<Transmission>> withdrawn = new HashMap<>();
        for (Transmission stored : known) {
            Transmission rest = stored.copies().isEmpty() || stored.lastHeard() < window.from()
                    ? stored
                    : stored.withCopies(stored.copies().stream()
                            .filter(at -> window.at(at).isEmpty())
                            .toList());
            if (window.at(stored.arrival()).stream().anyMatch(stored.first()::isSameAs)) {
                withdrawn
                        .computeIfAbsent(stored.arrival(), any -> new ArrayList<>())
                        .add(rest);
            } else {
                kept.add(rest);
            }
        }
        kept.sort(comparingLong(Transmission::arrival));
        return new PreviousDecisions(window, kept, withdrawn);
    }

    /** The copies outside the window that a withdrawn transmission gets back if {@code first} creates it again. */
    List<Long> keptCopies(Arrival first) {
        for (Transmission before : withdrawn.getOrDefault(first.at(), List.of())) {
            if (before.kind() == first.content().kind() && before.first().isSameAs(first)) {
                return before.copies();
            }
        }
        return List.of();
    }

    /** The earliest transmit time at which a transmission may have been added or removed. */
    long earliestChange(List<Transmission> current) {
        return Stream.concat(current.stream(), withdrawn.values().stream().flatMap(List::stream))
                .filter(each -> each.arrival() >= window.from() && each.arrival() <= window.to())
                .mapToLong(Transmission::time)
                .reduce(Math.max(window.from(), Long.MIN_VALUE + 1), Math::min);
    }
}
