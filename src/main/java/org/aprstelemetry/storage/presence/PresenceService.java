package org.aprstelemetry.storage.presence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.map.Sighting;
import org.aprstelemetry.platform.database.QueryBudget;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Reads sightings for a map. Each method hands over one station at a time, with its sightings in order up to the end of
 * the range. They start before the range, and stations near the box come too, so the caller must test what it finds.
 */
@Service
public final class PresenceService {

    /** For a larger box, looking up each cell takes longer than reading the whole hour. */
    private static final int MAX_CELLS = 1500;

    /** For more stations, looking up each one takes longer than reading the box. */
    private static final int MAX_KEYS = 1000;

    /** A station that sends each second has 600,000 fixes in a week. They are thinned evenly to about this many. */
    private static final int MAX_FIXES = 20_000;

    private final PresenceRepository repository;

    PresenceService(PresenceRepository repository) {
        this.repository = repository;
    }

    /** Enough sightings to tell where the stations that were heard in the range stand at its end. Null keys mean any. */
    public void last(
            TimeRange range, BoundingBox box, @Nullable Set<String> keys, BiConsumer<String, List<Sighting>> each) {
        PresenceRepository.Hours hours = hours("", range);
        Grouping grouping = new Grouping((key, sightings) -> {
            if (keys == null || keys.contains(key)) {
                each.accept(key, sightings);
            }
        });
        repository.lastRows(
                hours.first(),
                hours.last(),
                cells(box),
                keys != null && keys.size() <= MAX_KEYS ? keys : null,
                row -> grouping.add(row.key(), row.sightings(), range));
        grouping.finish();
    }

    /** All sightings of each station's own range, in the hours in which it may have been in the box. */
    public void all(Map<String, TimeRange> ranges, BoundingBox box, BiConsumer<String, List<Sighting>> each) {
        Grouping grouping = new Grouping(each);
        repository.rows(
                ranges.entrySet().stream()
                        .map(entry -> hours(entry.getKey(), entry.getValue()))
                        .toList(),
                cells(box),
                false,
                row -> grouping.add(row.key(), row.sightings(), ranges.getOrDefault(row.key(), TimeRange.ALL)));
        grouping.finish();
    }

    /** The transmitted sightings of the hours in which these stations moved. */
    public void movements(Collection<String> keys, TimeRange range, BiConsumer<String, List<Sighting>> each) {
        PresenceRepository.Hours hours = hours("", range);
        int perHour = MAX_FIXES / (hours.last() - hours.first() + 1);
        Grouping grouping = new Grouping(each);
        repository.rows(
                keys.stream().map(key -> hours(key, range)).toList(),
                null,
                true,
                row -> grouping.add(row.key(), thinned(row.sightings(), perHour), range));
        grouping.finish();
    }

    private static List<Sighting> thinned(List<Sighting> sightings, int most) {
        List<Sighting> sent = sightings.stream().filter(Sighting::isTransmitted).toList();
        int step = sent.size() / most + 1;
        return IntStream.range(0, sent.size())
                .filter(i -> i % step == 0 || i == sent.size() - 1)
                .mapToObj(sent::get)
                .toList();
    }

    private static PresenceRepository.Hours hours(String key, TimeRange range) {
        return new PresenceRepository.Hours(
                key, PresenceHour.hourOf(range.fromMicros()), PresenceHour.hourOf(range.toMicros()));
    }

    private static @Nullable List<Integer> cells(BoundingBox box) {
        List<Integer> cells = GridCells.covering(box);
        return cells.size() > MAX_CELLS ? null : cells;
    }

    /** Joins a station's consecutive rows. */
    private static final class Grouping {
        private final BiConsumer<String, List<Sighting>> each;
        private String key = "";
        private List<Sighting> joined = new ArrayList<>();

        Grouping(BiConsumer<String, List<Sighting>> each) {
            this.each = each;
        }

        void add(String station, List<Sighting> row, TimeRange range) {
            QueryBudget.spend(0);
            if (!station.equals(key)) {
                finish();
                key = station;
            }
            // What a row carries over is left out if the row before had it.
            long known = joined.isEmpty()
                    ? Long.MIN_VALUE
                    : joined.get(joined.size() - 1).time();
            for (Sighting sighting : row) {
                if (sighting.time() > known && sighting.time() <= range.toMicros()) {
                    joined.add(sighting);
                }
            }
        }

        void finish() {
            if (!joined.isEmpty()) {
                each.accept(key, joined);
                joined = new ArrayList<>();
            }
        }
    }
}
