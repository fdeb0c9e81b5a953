package org.aprstelemetry.model.order;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the decision about one packet depends on, so a history can be decided one window at a time.
 *
 * @param packet the packet, provisionally treated as new and as sent when it arrived
 * @param past the earlier transmissions of the same kind that the packet is compared with, in transmit order
 * @param richerKinds the earlier transmissions of other kinds, since a copy that was cut off can look like a
 *     simpler kind: a sample that lost its block is a plain position
 * @param ahead the next few packets of the same kind to arrive, treated provisionally like {@code packet}
 */
record OrderingContext(
        Transmission packet, List<Transmission> past, List<List<Transmission>> richerKinds, List<Transmission> ahead) {
    /** How many of the latest transmissions are used to measure a station's interval, clock and counter step. */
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

    /** The latest transmission of the packet's kind that passes the test. */
    @Nullable
    Transmission find(Predicate<Transmission> test) {
        return findLast(past, test);
    }

    /** Like {@link #find}, but also searches the richer kinds, and only the last {@code depth} of each kind. */
    @Nullable
    Transmission findInAnyKind(int depth, Predicate<Transmission> test) {
        Transmission found = findLast(latest(past, depth), test);
        for (int i = 0; found == null && i < richerKinds.size(); i++) {
            found = findLast(latest(richerKinds.get(i), depth), test);
        }
        return found;
    }

    static List<Transmission> latest(List<Transmission> transmissions, int count) {
        return transmissions.size() <= count
                ? transmissions
                : transmissions.subList(transmissions.size() - count, transmissions.size());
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
