package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.springframework.stereotype.Service;

/** Makes the rows that batches added. The result is the same inside a batch's transaction and after its commit. */
@Service
public final class NewRowService {
    /** A row that was sent longer ago than this is not current, even if it has only just been stored. */
    public static final Duration CURRENT_FOR = Duration.ofHours(1);

    private final StationService stations;
    private final HistoryService history;
    private final DefinitionService definitions;
    private final HistoryRowService rows;
    private final Clock clock;

    NewRowService(
            StationService stations,
            HistoryService history,
            DefinitionService definitions,
            HistoryRowService rows,
            Clock clock) {
        this.stations = stations;
        this.history = history;
        this.definitions = definitions;
        this.rows = rows;
        this.clock = clock;
    }

    /**
     * The rows that one batch added to a station.
     *
     * @param rows one for each transmission, with its hidden channels too
     * @param latest the station's definitions, which say what is hidden
     * @param newestKnown the time of the last row that the station had before, if that is later than the first of these
     */
    public record NewRows(AddedTransmissions added, List<HistoryRow> rows, ChannelScaling latest, long newestKnown) {
        /** Whether a row with a later transmit time had already arrived. */
        public boolean isLate(HistoryRow row) {
            return row.transmission().late() || row.transmission().time() < newestKnown;
        }
    }

    /** Takes a few statements for any number of stations. Climb rates take one of them, so they are made only on request. */
    public List<NewRows> of(List<AddedTransmissions> batches, boolean withClimb) {
        Map<String, DefinitionTimeline> timelines = definitions.of(
                batches.stream().collect(toMap(AddedTransmissions::key, AddedTransmissions::extent, TimeRange::span)));
        IdentityHashMap<Transmission, Double> climbs = climbs(withClimb ? batches : List.of());
        IdentityHashMap<AddedTransmissions, Long> newestKnown = newestKnown(batches);
        return batches.stream()
                .map(added -> {
                    DefinitionTimeline timeline = requireNonNull(timelines.get(added.key()));
                    List<HistoryRow> made = added.transmissions().stream()
                            .map(sent -> HistoryRow.of(
                                    added.key(),
                                    sent,
                                    timeline.at(Micros.toInstant(sent.time())),
                                    climbs.get(sent),
                                    channel -> true))
                            .toList();
                    return new NewRows(added, made, timeline.latest(), newestKnown.getOrDefault(added, Long.MIN_VALUE));
                })
                .toList();
    }

    /** Reads some channels from a batch's first row until now, as the batch left them, the rows known before included. */
    public Stream<HistoryRow> withKnownRows(AddedTransmissions added, Set<Channel> channels) {
        List<String> keys = channels.stream().map(Channel::key).toList();
        return stations.findAll(List.of(added.key())).stream()
                .map(station -> RowSelection.of(
                        CallsignGroup.of(station), untilNow(added), RowSelection.DefinitionChoice.IN_FORCE, keys))
                .findAny()
                .map(selection -> rows.from(HistoryCursor.atRevision(added.after(), selection, Direction.ASC)))
                .orElse(Stream.empty());
    }

    private IdentityHashMap<Transmission, Double> climbs(List<AddedTransmissions> batches) {
        List<Transmission> fixes = new ArrayList<>();
        List<HistoryQuery> queries = new ArrayList<>();
        for (AddedTransmissions added : batches) {
            for (Transmission sent : added.transmissions()) {
                if (new ClimbCalculator().needsPreviousFix(sent)) {
                    fixes.add(sent);
                    queries.add(ClimbCalculator.previousFixQuery(Map.of(added.key(), added.after()), sent));
                }
            }
        }
        Iterator<Optional<Transmission>> previous =
                history.lastOfEach(RequiredContent.ALTITUDE, queries).iterator();
        IdentityHashMap<Transmission, Double> climbs = new IdentityHashMap<>();
        for (Transmission sent : fixes) {
            ClimbCalculator climb = new ClimbCalculator();
            previous.next().ifPresent(climb::advance);
            Optional.ofNullable(climb.advance(sent)).ifPresent(rate -> climbs.put(sent, rate));
        }
        return climbs;
    }

    /** Most packets were sent after their station was last heard, and need no lookup. */
    private IdentityHashMap<AddedTransmissions, Long> newestKnown(List<AddedTransmissions> batches) {
        List<AddedTransmissions> overlapping = batches.stream()
                .filter(added -> added.extent().fromMicros() < added.heardBefore())
                .toList();
        Iterator<Optional<Transmission>> found = history.lastOfEach(
                        RequiredContent.ANY_VALUE,
                        overlapping.stream().map(this::lastKnownQuery).toList())
                .iterator();
        IdentityHashMap<AddedTransmissions, Long> times = new IdentityHashMap<>();
        overlapping.forEach(added -> found.next().ifPresent(last -> times.put(added, last.time())));
        return times;
    }

    private HistoryQuery lastKnownQuery(AddedTransmissions added) {
        TimeRange range = untilNow(added);
        return new HistoryQuery(
                Map.of(added.key(), added.before()),
                RequiredContent.ANY_VALUE,
                range,
                Direction.DESC,
                PagePosition.start(range, Direction.DESC),
                1);
    }

    /** A row with a time in the future must not make all that follows look late. */
    private TimeRange untilNow(AddedTransmissions added) {
        return added.extent().span(TimeRange.at(clock.instant()));
    }
}
