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

/** Reads the rows that a batch added. The result is the same inside the batch's transaction and after its commit. */
@Service
public final class NewRowService {
    /** A row that was sent longer ago than this is not current, even if it has only just been stored. */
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
     * @param added whether the batch added this row
     * @param late whether a row with a later transmit time had already arrived
     */
    public record Entry(HistoryRow row, boolean added, boolean late) {}

    /** Reads a range as the batch left it, in transmit order. If a channel is given, rows without it are skipped. */
    public Stream<Entry> read(AddedTransmissions added, TimeRange range, @Nullable Channel channel) {
        Station station =
                stations.findAll(List.of(added.key())).stream().findAny().orElse(null);
        if (station == null) {
            return Stream.empty();
        }
        List<String> keys = channel == null ? null : List.of(channel.key());
        Function<TimeRange, RowSelection> select =
                part -> RowSelection.of(CallsignGroup.of(station), part, RowSelection.DefinitionChoice.IN_FORCE, keys);
        // A row with a time in the future must not make all that follows look late.
        RowSelection upToNow = select.apply(range.span(TimeRange.at(clock.instant())));
        long newestBefore = rows.first(HistoryCursor.atRevision(added.before(), upToNow, Direction.DESC), 1).stream()
                .mapToLong(row -> row.transmission().time())
                .findAny()
                .orElse(Long.MIN_VALUE);
        return rows.from(HistoryCursor.atRevision(added.after(), select.apply(range), Direction.ASC))
                .map(row -> new Entry(
                        row,
                        added.positions().contains(HistoryQuery.positionOf(row.transmission())),
                        row.transmission().late() || row.transmission().time() < newestBefore));
    }
}
