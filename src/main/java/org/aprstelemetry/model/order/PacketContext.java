package org.aprstelemetry.model.order;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that one packet is judged by. Nothing else counts, which is why a history can be decided a stretch at a time.
 *
 * @param packet the packet, taken at face value
 * @param past the transmissions of its kind that are within reach, in transmit order
 * @param fuller the same for the other kinds that it could be a cut copy of
 * @param ahead the next few packets of its kind to arrive, taken at face value
 */
record PacketContext(
        Transmission packet, List<Transmission> past, List<List<Transmission>> fuller, List<Transmission> ahead) {
    /** How many of the latest transmissions show a station's habits: its pace, its clock and its counter's step. */
    static final int RECENT = 16;

    PacketContent content() {
        return packet.content();
    }

    @Nullable
    Transmission last() {
        return past.isEmpty() ? null : past.get(past.size() - 1);
    }

    List<Transmission> recent() {
        return latest(past, RECENT);
    }

    /** The latest transmission of its kind that passes the test. */
    @Nullable
    Transmission find(Predicate<Transmission> test) {
        return findLast(past, test);
    }

    /** The same among so many of the latest of its own kind and of the fuller ones. */
    @Nullable
    Transmission findWhole(int depth, Predicate<Transmission> test) {
        Transmission found = findLast(latest(past, depth), test);
        for (int i = 0; found == null && i < fuller.size(); i++) {
            found = findLast(latest(fuller.get(i), depth), test);
        }
        return found;
    }

    static List<Transmission> latest(List<Transmission> transmissions, int count) {
        return transmissions.subList(Math.max(0, transmissions.size() - count), transmissions.size());
    }

    private static @Nullable Transmission findLast(List<Transmission> transmissions, Predicate<Transmission> test) {
        for (int i = transmissions.size() - 1; i >= 0; i--) {
            if (test.test(transmissions.get(i))) {
                return transmissions.get(i);
            }
        }
        return null;
    }
}
