package org.aprstelemetry.query.reading;

import static java.util.Comparator.comparing;

import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * Decides which channels the trackers of a group share. Where another tracker's channel has a different name or unit
 * than the first one's, it is another sensor, and gets a key of its own, such as {@code a1@N0CALL-12}.
 */
final class TrackerColumns {
    private static final char SEPARATOR = '@';

    private final CallsignGroup group;
    private final Map<String, DefinitionTimeline> definitions;

    /**
     * A channel as an answer shows it.
     *
     * @param tracker the key of the only station whose values it has, or empty if it is shared
     */
    record Column(Channel channel, String tracker) implements Comparable<Column> {
        private static final Comparator<Column> ORDER =
                comparing(Column::tracker).thenComparing(Column::channel);

        static Column shared(Channel channel) {
            return new Column(channel, "");
        }

        String key() {
            return tracker.isEmpty() ? channel.key() : channel.key() + SEPARATOR + tracker;
        }

        @Override
        public int compareTo(Column other) {
            return ORDER.compare(this, other);
        }
    }

    /** Takes each tracker's definitions by its key. A single station needs none. */
    TrackerColumns(CallsignGroup group, Map<String, DefinitionTimeline> definitions) {
        this.group = group;
        this.definitions = definitions;
    }

    /** The channel of a key in a request. It is selected for all trackers, whichever one the key names. */
    static Channel channelOf(String key) {
        int separator = key.indexOf(SEPARATOR);
        return ChannelCatalogue.parse("channels", separator < 0 ? key : key.substring(0, separator));
    }

    Column of(String tracker, Channel channel) {
        String first = group.first().key();
        return tracker.equals(first) || latestLabel(tracker, channel).equals(latestLabel(first, channel))
                ? Column.shared(channel)
                : new Column(channel, tracker);
    }

    Stream<Column> of(String tracker, Collection<Channel> channels) {
        return channels.stream().map(channel -> of(tracker, channel));
    }

    /** {@code shared} has the definitions that label the shared columns. */
    ChannelLabel label(Column column, ChannelScaling shared) {
        if (column.tracker().isEmpty()) {
            return shared.label(column.channel());
        }
        ChannelLabel own = latestLabel(column.tracker(), column.channel());
        return new ChannelLabel(column.key(), own.name() + " of " + nameOf(column.tracker()), own.unit());
    }

    /** The name to show with a tracker's row, or null if there is only one tracker. */
    @Nullable
    String nameOf(String tracker) {
        return group.stations().stream()
                .filter(station -> group.hasSeveral() && station.key().equals(tracker))
                .map(Station::name)
                .findAny()
                .orElse(null);
    }

    private ChannelLabel latestLabel(String tracker, Channel channel) {
        return definitions
                .getOrDefault(tracker, DefinitionTimeline.EMPTY)
                .latest()
                .label(channel);
    }
}
