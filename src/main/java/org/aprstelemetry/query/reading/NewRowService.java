package org.aprstelemetry.query.reading;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads what a batch added, in its transaction or after it, with the same result. */
@Service
public final class NewRowService {
    /** A row that was sent longer ago than this is history, whenever it is stored. */
    public static final Duration CURRENT_FOR = Duration.ofHours(1);

    private final StationService stations;
    private final HistoryRowService rows;
    private final Clock clock;

    NewRowService(StationService stations, HistoryRowService rows, Clock clock) {
        this.stations = stations;
        this.rows = rows;
        this.clock = clock;
    }

    /**
     * A row of the history.
     *
     * @param added whether it came with the batch
     * @param late whether a row that was sent after it had arrived before
     */
    public record Entry(HistoryRow row, boolean added, boolean late) {}

    /** The rows of a range as the batch left them, in transmit order. With a channel, only those that have it. */
    public Stream<Entry> in(AddedTransmissions addition, TimeRange range, @Nullable Channel channel) {
        Station station =
                stations.findAll(List.of(addition.key())).stream().findAny().orElse(null);
        if (station == null) {
            return Stream.empty();
        }
        List<String> keys = channel == null ? null : List.of(channel.key());
        Function<TimeRange, RowSelection> over =
                part -> RowSelection.of(CallsignGroup.of(station), part, RowSelection.Applied.IN_FORCE, keys);
        // A row with a time in the future must not make all that follows look late.
        RowSelection upToNow = over.apply(range.span(TimeRange.at(clock.instant())));
        long newest = rows.first(HistoryCursor.at(addition.before(), upToNow, Direction.DESC), 1).stream()
                .mapToLong(row -> row.transmission().time())
                .findAny()
                .orElse(Long.MIN_VALUE);
        return rows.from(HistoryCursor.at(addition.after(), over.apply(range), Direction.ASC))
                .map(row -> new Entry(
                        row,
                        addition.places().contains(HistoryQuery.positionOf(row.transmission())),
                        row.transmission().late() || row.transmission().time() < newest));
    }
}
