package org.aprstelemetry.readings;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.aprstelemetry.channels.Channel;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Payload;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.summaries.Block;
import org.aprstelemetry.summaries.Summaries;
import org.aprstelemetry.transmissions.Histories;
import org.aprstelemetry.transmissions.Holding;
import org.springframework.stereotype.Service;

/** Series and totals, which cover many rows. A long history gives them from its summaries. */
@Service
public final class Overviews {
    /** From so many rows on, buckets keep to the grid of the summaries. */
    private static final int LONG = 5000;

    /** Two senders who disagree can change the equations with every message, and then the rows are quicker. */
    private static final int MOST_EQUATIONS = 200;

    private final Rows rows;
    private final Histories histories;
    private final Summaries summaries;
    private final ReadingSummariser summariser;

    Overviews(Rows rows, Histories histories, Summaries summaries, ReadingSummariser summariser) {
        this.rows = rows;
        this.histories = histories;
        this.summaries = summaries;
        this.summariser = summariser;
    }

    public Optional<Totals> totals(Station station) {
        Tally samples = new Tally();
        if (station.hasTelemetry()) {
            summaries.read(
                    summariser,
                    Payload.of(station),
                    TimeRange.ALL,
                    Block.LONGEST,
                    cells -> cells.stream()
                            .filter(cell -> cell.shape().sample())
                            .forEach(cell -> samples.add(cell.tally())));
        }
        return samples.count() == 0 ? Optional.empty() : Optional.of(samples.totals());
    }

    public Buckets buckets(Selection selection, int points) {
        Cursor start = Cursor.start(selection, Paging.Direction.ASC);
        TimeRange extent = rows.extent(start);
        Timeline timeline = rows.timeline(selection, extent);
        NavigableMap<Instant, Scaling> equations = changesOfEquations(timeline.during(extent));
        if (selection.payload().stations().size() > 1
                || equations.size() > MOST_EQUATIONS
                || !histories.holds(selection.payload(), selection.scanned(), extent, LONG)) {
            Buckets buckets = Buckets.even(extent, points);
            rows.from(start).forEach(row -> buckets.add(Tally.of(row, false)));
            return buckets;
        }
        Buckets buckets = Buckets.onGrid(extent, points);
        equations.forEach((since, scaling) -> {
            Instant next = requireNonNullElse(equations.higherKey(since), Instant.MAX);
            TimeRange period =
                    new TimeRange(since.equals(equations.firstKey()) ? Instant.MIN : since, next.minusNanos(1000));
            add(selection.during(selection.range().within(period)), scaling, buckets);
        });
        return buckets;
    }

    private void add(Selection part, Scaling scaling, Buckets buckets) {
        Predicate<Channel> shown = channel -> part.shows(channel, scaling);
        summaries.read(summariser, part.payload(), part.range(), buckets.cell() * ReadingSummariser.CELLS, cells -> {
            List<Tally> scaled = new ArrayList<>();
            for (ReadingSummariser.Cell cell : cells) {
                if (part.holding() == Holding.TELEMETRY
                        ? cell.shape().sample()
                        : cell.shape().channels().stream().anyMatch(shown)) {
                    Tally tally = cell.tally().scaled(scaling, shown);
                    if (tally == null) {
                        addRows(part, cells, buckets);
                        return;
                    }
                    scaled.add(tally);
                }
            }
            scaled.forEach(buckets::add);
        });
    }

    private void addRows(Selection part, List<ReadingSummariser.Cell> cells, Buckets buckets) {
        TimeRange block = cells.stream()
                .map(cell -> new TimeRange(cell.tally().time(), cell.tally().until()))
                .reduce(TimeRange::span)
                .orElseThrow();
        rows.from(Cursor.start(part.during(block), Paging.Direction.ASC))
                .forEach(row -> buckets.add(Tally.of(row, false)));
    }

    private static NavigableMap<Instant, Scaling> changesOfEquations(NavigableMap<Instant, Scaling> periods) {
        NavigableMap<Instant, Scaling> changes = new TreeMap<>();
        periods.forEach((since, scaling) -> {
            if (changes.isEmpty() || !changes.lastEntry().getValue().equations().equals(scaling.equations())) {
                changes.put(since, scaling);
            }
        });
        return changes;
    }
}
