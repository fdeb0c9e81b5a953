package org.aprstelemetry.query.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.summary.Summariser;
import org.aprstelemetry.storage.summary.SummaryService;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Fills groups of rows from one station's summaries. A cell is used whole if it lies in one group and one period of the
 * definitions, and can be scaled as a whole. Any other is replaced by finer cells, and at last by its rows. So a month's
 * end, a new equation or an excluded spike each cost a few summaries and a few dozen rows, however long the history is.
 */
@Service
class SummaryScanService {

    /** Reading this many rows takes about as long as reading a summary. */
    private static final int FEW_ROWS = 48;

    /** About this many cells are read together at each level of detail. That bounds the memory, and saves statements. */
    private static final int CELLS_AT_ONCE = 2000;

    private final SummaryService summaries;
    private final ReadingSummariser summariser;

    SummaryScanService(SummaryService summaries, ReadingSummariser summariser) {
        this.summaries = summaries;
        this.summariser = summariser;
    }

    /** Starts with the summaries of blocks of this length. The timeline must cover the selection's rows. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    void scan(RowSelection selection, DefinitionTimeline timeline, long blockLength, RowGroups groups) {
        Scan scan = new Scan(selection, timeline, groups);
        // Only a block that lies wholly in the range is read as a summary, so the range is widened to whole blocks.
        TimeRange range = selection.range();
        long grid = Math.min(blockLength, TimeBlock.lengthUpTo(range.length()));
        TimeRange widened = TimeBlock.at(range.fromMicros(), grid)
                .range()
                .span(TimeBlock.at(range.toMicros(), grid).range());
        List<Part> waiting = new ArrayList<>();
        summaries.read(
                summariser,
                selection.trackers().first(),
                widened.intersect(TimeRange.ALL),
                blockLength,
                cells -> {
                    scan.addParts(cells, range, waiting);
                    if (waiting.size() >= CELLS_AT_ONCE) {
                        scan.deliver(waiting);
                        waiting.clear();
                    }
                },
                groups::isFull);
        scan.deliver(waiting);
    }

    /** A cell with what is wanted of it, scaled. {@code rows} is null if it must be replaced by finer cells. */
    private record Part(
            SummaryCell cell,
            TimeRange range,
            @Nullable List<RowStatistics> rows,
            @Nullable Rainfall rain) {

        /** How many cells it may be replaced by. */
        long weight() {
            return rows != null
                    ? 0
                    : cell.count() <= Summariser.MAX_UNSUMMARISED_ROWS ? cell.count() : ReadingSummariser.CELLS;
        }
    }

    private final class Scan {
        private final RowSelection selection;
        private final Station station;
        private final DefinitionTimeline timeline;
        private final RowGroups groups;

        Scan(RowSelection selection, DefinitionTimeline timeline, RowGroups groups) {
            this.selection = selection;
            this.station = selection.trackers().first();
            this.timeline = timeline;
            this.groups = groups;
        }

        /** Adds a part for each cell that has something wanted within the range. */
        void addParts(List<SummaryCell> cells, TimeRange within, List<Part> parts) {
            for (SummaryCell cell : cells) {
                TimeRange range = cell.range();
                if (range.intersect(within).length() >= 0
                        && cell.shapes().keySet().stream().anyMatch(this::isWanted)) {
                    parts.add(part(cell, range));
                }
            }
        }

        void deliver(List<Part> parts) {
            for (int from = 0, to = 0; from < parts.size() && !groups.isFull(); from = to) {
                for (long weight = 0; to < parts.size() && weight < CELLS_AT_ONCE; to++) {
                    weight += parts.get(to).weight();
                }
                deliverTogether(parts.subList(from, to));
            }
        }

        private void deliverTogether(List<Part> parts) {
            List<Part> coarse =
                    parts.stream().filter(part -> part.rows() == null).toList();
            if (coarse.isEmpty()) {
                parts.forEach(this::addToGroups);
                return;
            }
            Iterator<List<SummaryCell>> finer = finerCells(coarse).iterator();
            List<Part> refined = new ArrayList<>();
            for (Part part : parts) {
                if (part.rows() == null) {
                    addParts(finer.next(), part.range().intersect(selection.range()), refined);
                } else {
                    refined.add(part);
                }
            }
            deliver(refined);
        }

        private void addToGroups(Part part) {
            ChannelScaling scaling = timeline.at(part.range().from());
            requireNonNull(part.rows()).forEach(rows -> groups.add(scaling, rows));
            if (part.rain() != null) {
                groups.addRain(part.range().fromMicros(), part.rain());
            }
        }

        private Part part(SummaryCell cell, TimeRange range) {
            Part tooCoarse = new Part(cell, range, null, null);
            if (!range.intersect(selection.range()).equals(range)
                    || !groups.isInOne(range)
                    || !timeline.isUnchangedDuring(range)) {
                return tooCoarse;
            }
            ChannelScaling scaling = timeline.at(range.from());
            List<RowStatistics> rows = new ArrayList<>();
            for (Map.Entry<SummaryCell.Shape, RowStatistics> shape :
                    cell.shapes().entrySet()) {
                if (isWanted(shape.getKey())) {
                    RowStatistics scaled =
                            shape.getValue().scaled(scaling, channel -> selection.shows(channel, scaling));
                    if (scaled == null) {
                        return tooCoarse;
                    }
                    if (selection.required() == RequiredContent.TELEMETRY
                            || !scaled.channels().isEmpty()) {
                        rows.add(scaled);
                    }
                }
            }
            Rainfall rain = groups.needsRain() ? cell.scaledRain(scaling) : null;
            return groups.needsRain() && rain == null ? tooCoarse : new Part(cell, range, rows, rain);
        }

        private boolean isWanted(SummaryCell.Shape shape) {
            return selection.required() == RequiredContent.TELEMETRY
                    ? shape.sample()
                    : shape.channels().stream()
                            .anyMatch(channel -> selection.shows(channel, timeline.latest())
                                    || (groups.needsRain() && Rainfall.COUNTERS.contains(channel)));
        }

        /** The cells for a part may include some beside it. */
        private List<List<SummaryCell>> finerCells(List<Part> parts) {
            Iterator<Optional<List<SummaryCell>>> stored = summaries
                    .storedAround(
                            summariser,
                            station,
                            parts.stream()
                                    .filter(Scan::isWorthASummary)
                                    .map(part -> TimeBlock.covering(part.range()))
                                    .toList())
                    .iterator();
            List<Optional<List<SummaryCell>>> summarised = new ArrayList<>();
            List<TimeRange> others = new ArrayList<>();
            for (Part part : parts) {
                Optional<List<SummaryCell>> cells =
                        isWorthASummary(part) ? stored.next().or(() -> computed(part)) : Optional.empty();
                summarised.add(cells);
                if (cells.isEmpty()) {
                    others.add(part.range());
                }
            }
            Iterator<List<SummaryCell>> rows =
                    summariser.singleRows(station.key(), others).iterator();
            return summarised.stream().map(cells -> cells.orElseGet(rows::next)).toList();
        }

        /** The newest blocks are not stored, but most of their parts are. */
        private Optional<List<SummaryCell>> computed(Part part) {
            if (part.cell().count() <= Summariser.MAX_UNSUMMARISED_ROWS) {
                return Optional.empty();
            }
            TimeBlock block = TimeBlock.covering(part.range());
            List<SummaryCell> cells = new ArrayList<>();
            summaries.read(summariser, station, block.range(), block.length(), cells::addAll);
            return Optional.of(cells);
        }

        private static boolean isWorthASummary(Part part) {
            return part.cell().count() > FEW_ROWS && part.range().length() >= TimeBlock.SHORTEST;
        }
    }
}
