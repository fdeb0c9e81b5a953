package org.aprstelemetry.query.reading;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.channel.Unit;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * Decides under which key, and in which unit, an answer shows each value. Values share a key only if they can be compared.
 *
 * <ul>
 * <li>Where another tracker's channel has a different name or unit than the first one's, it is another sensor, and gets
 * a key such as {@code a1@N0CALL-12}.
 * <li>A value from before a change of unit is converted. If that is not possible, it gets a key such as {@code a1~pkts}.
 * </ul>
 */
final class AnswerColumns {

    private final CallsignGroup group;
    private final Map<String, DefinitionTimeline> definitions;
    private final ChannelScaling labelling;

    /** Remembered for each pair of units, because an export asks for every value. */
    private final Map<List<String>, Optional<Unit.Conversion>> conversions = new HashMap<>();

    private final Map<Column, ChannelLabel> labelsInOtherUnits = new HashMap<>();

    /**
     * A channel as an answer shows it.
     *
     * @param tracker the key of the only station whose values it has, or empty if it is shared
     * @param otherUnit the unit that keeps it apart from the channel's own column, or null
     */
    record Column(Channel channel, String tracker, @Nullable String otherUnit) implements Comparable<Column> {

        private static final Comparator<Column> ORDER = comparing(Column::tracker)
                .thenComparing(Column::channel)
                .thenComparing(Column::otherUnit, Comparator.nullsFirst(Comparator.naturalOrder()));

        static Column shared(Channel channel) {
            return new Column(channel, "", null);
        }

        String key() {
            return channel.key()
                    + (otherUnit == null ? "" : "~" + otherUnit)
                    + (tracker.isEmpty() ? "" : "@" + tracker);
        }

        @Override
        public int compareTo(Column other) {
            return ORDER.compare(this, other);
        }
    }

    /** Where a value goes, and how it gets that column's unit. */
    record Placement(Column column, Unit.Conversion conversion) {}

    /** The columns of a table, which must be known before its rows. */
    record Header(AnswerColumns columns, NavigableSet<Column> shown) {}

    /**
     * @param definitions each tracker's, by its key; a single station needs none
     * @param labelling gives the shared columns their names and units
     */
    AnswerColumns(CallsignGroup group, Map<String, DefinitionTimeline> definitions, ChannelScaling labelling) {
        this.group = group;
        this.definitions = definitions;
        this.labelling = labelling;
    }

    /** The channel of a key in a request. It is selected for all trackers and units, whichever the key names. */
    static Channel channelOf(String key) {
        return ChannelCatalogue.parse("channels", key.split("[~@]", 2)[0]);
    }

    /** Places a value that a tracker sent while this scaling applied. */
    Placement place(String tracker, Channel channel, ChannelScaling scaling) {
        String first = group.first().key();
        boolean isShared = tracker.equals(first)
                || latest(tracker).label(channel).equals(latest(first).label(channel));
        Column column = new Column(channel, isShared ? "" : tracker, null);
        String from = scaling.unit(channel);
        String to = (isShared ? labelling : latest(tracker)).unit(channel);
        if (from.equals(to) || channel.origin() != Channel.Origin.ANALOG) {
            return new Placement(column, Unit.Conversion.NONE);
        }
        return conversions
                .computeIfAbsent(List.of(from, to), any -> Unit.conversion(from, to))
                .map(conversion -> new Placement(column, conversion))
                .orElseGet(() -> {
                    Column apart = new Column(channel, column.tracker(), Unit.plain(from));
                    labelsInOtherUnits.put(apart, scaling.label(channel));
                    return new Placement(apart, Unit.Conversion.NONE);
                });
    }

    Stream<Column> of(HistoryRow row) {
        return row.values().keySet().stream()
                .map(channel -> place(row.station(), channel, row.scaling()).column());
    }

    /** The row's value in a column, or null if it has none there. */
    @Nullable
    BigDecimal value(HistoryRow row, Column column) {
        BigDecimal value = row.values().get(column.channel());
        Placement placed = value == null ? null : place(row.station(), column.channel(), row.scaling());
        return value == null || placed == null || !placed.column().equals(column)
                ? null
                : Decimals.shortest(placed.conversion().apply(value, 1));
    }

    ChannelLabel label(Column column) {
        ChannelLabel label = labelsInOtherUnits.getOrDefault(
                column, (column.tracker().isEmpty() ? labelling : latest(column.tracker())).label(column.channel()));
        return new ChannelLabel(
                column.key(),
                column.tracker().isEmpty() ? label.name() : label.name() + " of " + nameOf(column.tracker()),
                label.unit());
    }

    /** The labels of the channels that were asked for and of the columns that have values. */
    List<ChannelLabel> labels(Collection<Channel> requested, Stream<Column> present) {
        return Stream.concat(requested.stream().map(Column::shared), present)
                .distinct()
                .sorted()
                .map(this::label)
                .toList();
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

    private ChannelScaling latest(String tracker) {
        return definitions.getOrDefault(tracker, DefinitionTimeline.EMPTY).latest();
    }
}
