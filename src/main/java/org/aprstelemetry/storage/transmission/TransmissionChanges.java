package org.aprstelemetry.storage.transmission;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aprstelemetry.model.order.Transmission;

/**
 * How a station's transmissions differ from those that are stored.
 *
 * @param amended transmissions with the same time and content as before, but other copies, flags or continuity
 */
public record TransmissionChanges(List<Transmission> added, List<Transmission> amended, List<Transmission> removed) {
    public static TransmissionChanges between(List<Transmission> before, List<Transmission> after) {
        if (before.isEmpty()) {
            return new TransmissionChanges(after, List.of(), List.of());
        }
        Map<Transmission, Transmission> stored = new TreeMap<>(Transmission.ORDER);
        before.forEach(transmission -> stored.put(transmission, transmission));
        List<Transmission> added = new ArrayList<>();
        List<Transmission> amended = new ArrayList<>();
        List<Transmission> removed = new ArrayList<>();
        for (Transmission now : after) {
            Transmission was = stored.remove(now);
            if (was == null) {
                added.add(now);
            } else if (!was.first().equals(now.first())) {
                removed.add(was);
                added.add(now);
            } else if (!was.equals(now)) {
                amended.add(now);
            }
        }
        removed.addAll(stored.values());
        return new TransmissionChanges(added, amended, removed);
    }

    public Stream<Transmission> all() {
        return Stream.of(added, amended, removed).flatMap(List::stream);
    }

    /** How many telemetry samples were added, less those that were removed. */
    public int samples() {
        return samples(added) - samples(removed);
    }

    private static int samples(List<Transmission> transmissions) {
        int samples = 0;
        for (Transmission transmission : transmissions) {
            samples += transmission.kind().isTelemetry() ? 1 : 0;
        }
        return samples;
    }
}
