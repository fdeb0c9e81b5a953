package org.aprstelemetry.model.order;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What was known before a stretch is decided again, parted into what its receptions gave and what stands regardless.
 *
 * @param standing the transmissions that came from other receptions, in the order of arrival
 * @param withdrawn the others, by their arrivals
 */
record PreviousDecisions(ArrivalWindow stretch, List<Transmission> standing, Map<Long, List<Transmission>> withdrawn) {
    /** Either part keeps only the copies that came from other receptions. */
    static PreviousDecisions of(List<Transmission> known, ArrivalWindow stretch) {
        List<Transmission> standing = new ArrayList<>();
        Map<Long, List<Transmission>> withdrawn = new HashMap<>();
        for (Transmission stored : known) {
            Transmission rest = stored.copies().isEmpty() || stored.lastHeard() < stretch.from()
                    ? stored
                    : stored.withCopies(stored.copies().stream()
                            .filter(at -> stretch.at(at).isEmpty())
                            .toList());
            if (stretch.at(stored.arrival()).stream().anyMatch(stored.first()::isSameAs)) {
                withdrawn
                        .computeIfAbsent(stored.arrival(), any -> new ArrayList<>())
                        .add(rest);
            } else {
                standing.add(rest);
            }
        }
        standing.sort(comparingLong(Transmission::arrival));
        return new PreviousDecisions(stretch, standing, withdrawn);
    }

    /** The copies of a withdrawn transmission that count again, if its first reception makes one anew. */
    List<Long> standingCopies(Arrival first) {
        for (Transmission before : withdrawn.getOrDefault(first.at(), List.of())) {
            if (before.kind() == first.content().kind() && before.first().isSameAs(first)) {
                return before.copies();
            }
        }
        return List.of();
    }

    /** The earliest time at which a transmission may have come or gone, given those that there are now. */
    long earliestChange(List<Transmission> now) {
        return Stream.concat(now.stream(), withdrawn.values().stream().flatMap(List::stream))
                .filter(each -> each.arrival() >= stretch.from() && each.arrival() <= stretch.to())
                .mapToLong(Transmission::time)
                .reduce(Math.max(stretch.from(), Long.MIN_VALUE + 1), Math::min);
    }
}
