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
 * @param trackers the part of the group whose rows are read
 * @param required the content that a transmission must have to be read
 * @param requested the channels of which a row needs at least one; empty means all channels that are not hidden
 */
record RowSelection(
        CallsignGroup group,
        CallsignGroup trackers,
        TimeRange range,
        DefinitionChoice definitions,
        RequiredContent required,
        NavigableSet<Channel> requested) {

    /** The choices of the {@code definitions} parameter. */
    enum DefinitionChoice {
        IN_FORCE,
        LATEST;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    /** Selects a station's telemetry samples, with the altitudes that they were sent from. */
    static RowSelection samples(Station station, TimeRange range, DefinitionChoice definitions) {
        NavigableSet<Channel> channels = new TreeSet<>(ChannelCatalogue.ANALOG);
        channels.addAll(ChannelCatalogue.BITS);
        channels.add(ChannelCatalogue.ALTITUDE);
        return new RowSelection(
                CallsignGroup.of(station),
                CallsignGroup.of(station),
                range,
                definitions,
                RequiredContent.TELEMETRY,
                channels);
    }

    static RowSelection of(
            CallsignGroup group, TimeRange range, DefinitionChoice definitions, @Nullable List<String> keys) {
        NavigableSet<Channel> requested = requireNonNullElse(keys, List.<String>of()).stream()
                .map(AnswerColumns::channelOf)
                .collect(toCollection(TreeSet::new));
        return new RowSelection(group, group, range, definitions, RequiredContent.ANY, requested);
    }

    RowSelection during(TimeRange part) {
        return new RowSelection(group, trackers, part, definitions, required, requested);
    }

    /** Reads one tracker's rows, which may still use the definitions of another in the group. */
    RowSelection only(Station tracker) {
        return new RowSelection(group, CallsignGroup.of(tracker), range, definitions, required, requested);
    }

    boolean shows(Channel channel, ChannelScaling scaling) {
        return requested.isEmpty() ? !scaling.hides(channel) : requested.contains(channel);
    }

    /** A telemetry query keeps a sample even if all its channels are empty. Other queries drop empty rows. */
    boolean keeps(HistoryRow row) {
        return required == RequiredContent.TELEMETRY || !row.values().isEmpty();
    }

    /** If only telemetry channels are requested, the scan can skip all other kinds of transmission. */
    RequiredContent contentToScan() {
        boolean telemetry = !requested.isEmpty() && requested.last().origin().isTelemetry();
        return telemetry ? RequiredContent.TELEMETRY : required;
    }

    /** Names the list that a cursor belongs to, so that a cursor from a different query is rejected. */
    String listName(Direction order) {
        return (required == RequiredContent.TELEMETRY ? "samples " : "readings ") + order + " "
                + String.join("\n", group.keys());
    }
}
