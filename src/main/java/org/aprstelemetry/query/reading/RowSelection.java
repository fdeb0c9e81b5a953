package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.EnumSpelling;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.jspecify.annotations.Nullable;

/**
 * Which rows and channels a query asks for, and which definitions scale them.
 *
 * @param required what a transmission must have to be looked at
 * @param picked the channels that a row must have one of; none stands for all that are not hidden
 */
record RowSelection(
        CallsignGroup group, TimeRange range, Applied applied, RequiredContent required, NavigableSet<Channel> picked) {

    /** The choices of the {@code definitions} parameter. */
    enum Applied {
        IN_FORCE,
        LATEST;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    /** A station's telemetry, with the altitudes that it was sent from. */
    static RowSelection samples(Station station, TimeRange range, Applied applied) {
        NavigableSet<Channel> channels = new TreeSet<>(ChannelCatalogue.ANALOG);
        channels.addAll(ChannelCatalogue.BITS);
        channels.add(ChannelCatalogue.ALTITUDE);
        return new RowSelection(CallsignGroup.of(station), range, applied, RequiredContent.TELEMETRY, channels);
    }

    static RowSelection of(CallsignGroup group, TimeRange range, Applied applied, @Nullable List<String> keys) {
        NavigableSet<Channel> picked = requireNonNullElse(keys, List.<String>of()).stream()
                .map(key -> ChannelCatalogue.parse("channels", key))
                .collect(toCollection(TreeSet::new));
        return new RowSelection(group, range, applied, RequiredContent.ANY_VALUE, picked);
    }

    RowSelection during(TimeRange part) {
        return new RowSelection(group, part, applied, required, picked);
    }

    boolean shows(Channel channel, ChannelScaling scaling) {
        return picked.isEmpty() ? !scaling.hides(channel) : picked.contains(channel);
    }

    /** A sample is one even if all its channels were left empty. */
    boolean keeps(HistoryRow row) {
        return required == RequiredContent.TELEMETRY || !row.values().isEmpty();
    }

    /** Spares a query for telemetry channels a look at the other kinds. */
    RequiredContent scanned() {
        boolean telemetry = !picked.isEmpty() && picked.last().origin().isTelemetry();
        return telemetry ? RequiredContent.TELEMETRY : required;
    }

    /** What a cursor must have been made for. */
    String list(Direction order) {
        return (required == RequiredContent.TELEMETRY ? "samples " : "readings ") + order + " "
                + String.join("\n", group.keys());
    }
}
