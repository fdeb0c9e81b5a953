package org.aprstelemetry.model.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A station's transmissions while they are being decided: a list in transmit order for each kind. */
final class WorkingHistory {
    /** Ranks are this far apart, so that a late sample fits between two samples that have the same time. */
    private static final int RANK_SPACING = 256;

    private final Map<TransmissionKind, List<Transmission>> byKind = new EnumMap<>(TransmissionKind.class);

    List<Transmission> of(TransmissionKind kind) {
        return byKind.computeIfAbsent(kind, any -> new ArrayList<>());
    }

    /** The transmissions that are recent enough to be compared with a packet that arrives at {@code now}. */
    List<Transmission> comparableAt(TransmissionKind kind, long now) {
        List<Transmission> all = byKind.getOrDefault(kind, List.of());
        int start = Math.max(all.size() - TransmitOrder.MAX_LOOK_BACK, countUpTo(all, now - Delays.MAX_DELAY - 1));
        return start == all.size() ? List.of() : all.subList(start, all.size());
    }

    void add(Transmission transmission) {
        List<Transmission> list = of(transmission.kind());
        int found = Collections.binarySearch(list, transmission, Transmission.ORDER);
        list.add(found < 0 ? -found - 1 : found, transmission);
    }

    void replace(Transmission transmission) {
        List<Transmission> list = of(transmission.kind());
        list.set(Collections.binarySearch(list, transmission, Transmission.ORDER), transmission);
    }

    List<Transmission> all() {
        List<Transmission> all = new ArrayList<>();
        byKind.values().forEach(all::addAll);
        return all;
    }

    /** How many of the transmissions, which must be in transmit order, were sent at or before {@code time}. */
    static int countUpTo(List<Transmission> transmissions, long time) {
        int low = 0;
        int high = transmissions.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (transmissions.get(middle).time() <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The rank that sorts a new transmission with this time just before the one at {@code index}. */
    static int rankAt(List<Transmission> sorted, int index, long time) {
        boolean tiesWithPrevious = index > 0 && sorted.get(index - 1).time() == time;
        boolean tiesWithNext = index < sorted.size() && sorted.get(index).time() == time;
        if (tiesWithPrevious) {
            int previous = sorted.get(index - 1).rank();
            return tiesWithNext ? (previous + sorted.get(index).rank()) / 2 : previous + RANK_SPACING;
        }
        return tiesWithNext ? sorted.get(index).rank() - RANK_SPACING : 0;
    }
}
