package org.aprstelemetry.readings;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.aprstelemetry.channels.Channel;
import org.aprstelemetry.channels.Channels;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Payload;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.transmissions.Holding;
import org.jspecify.annotations.Nullable;

/**
 * Which rows and channels a query asks for, and which definitions scale them.
 *
 * @param holding what a transmission must have to be looked at
 * @param picked the channels that a row must have one of; none stands for all that are not hidden
 */
public record Selection(
        Payload payload, TimeRange range, Applied applied, Holding holding, NavigableSet<Channel> picked) {

    /** The choices of the {@code definitions} parameter. */
    public enum Applied {
        IN_FORCE,
        LATEST;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A station's telemetry, with the altitudes that it was sent from. */
    public static Selection samples(Station station, TimeRange range, Applied applied) {
        NavigableSet<Channel> channels = new TreeSet<>(Channels.ANALOG);
        channels.addAll(Channels.BITS);
        channels.add(Channels.ALTITUDE);
        return new Selection(Payload.of(station), range, applied, Holding.TELEMETRY, channels);
    }

    static Selection of(Payload payload, TimeRange range, Applied applied, @Nullable List<String> keys) {
        NavigableSet<Channel> picked = requireNonNullElse(keys, List.<String>of()).stream()
                .map(key -> Channels.parse("channels", key))
                .collect(toCollection(TreeSet::new));
        return new Selection(payload, range, applied, Holding.ANY_VALUE, picked);
    }

    Selection during(TimeRange part) {
        return new Selection(payload, part, applied, holding, picked);
    }

    boolean shows(Channel channel, Scaling scaling) {
        return picked.isEmpty() ? !scaling.hides(channel) : picked.contains(channel);
    }

    /** A sample is one even if all its channels were left empty. */
    boolean keeps(Row row) {
        return holding == Holding.TELEMETRY || !row.values().isEmpty();
    }

    /** Spares a query for telemetry channels a look at the other kinds. */
    Holding scanned() {
        boolean telemetry = !picked.isEmpty() && picked.last().origin().isTelemetry();
        return telemetry ? Holding.TELEMETRY : holding;
    }

    /** What a cursor must have been made for. */
    String list(Paging.Direction order) {
        return (holding == Holding.TELEMETRY ? "samples " : "readings ") + order + " "
                + String.join("\n", payload.keys());
    }
}
