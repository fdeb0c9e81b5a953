package org.aprstelemetry.history;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aprstelemetry.definitions.Definitions;
import org.aprstelemetry.definitions.Readings;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.platform.web.Bookmark;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Station;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads histories. Each page is a short transaction of its own, so a slow client holds no connection. */
@Service
public final class History {
    private static final String TOTALS = """
            SELECT count(*) AS samples, sum(heard - 1) AS duplicates, count(*) FILTER (WHERE late) AS late,
                   count(*) FILTER (WHERE restart) AS restarts, sum(missed) AS missed,
                   round(count(*)::numeric / (count(*) + sum(missed)), 4) AS heard_share, min(time) AS first, max(time) AS last
            FROM report WHERE station = ? AND NOT duplicate AND replaced_in IS NULL
            HAVING count(*) > 0
            """;

    private static final int EXPORT_PAGE = 1000;

    private final SampleRepository samples;

    private final Definitions definitions;
    private final JdbcClient jdbc;

    History(SampleRepository samples, Definitions definitions, JdbcClient jdbc) {
        this.samples = samples;

        this.definitions = definitions;
        this.jdbc = jdbc;
    }

    /** A station's last sample. */
    public record Latest(Instant time, Readings readings) {}

    /** The last sample of each of these stations that has one, by the station's key. */
    public Map<String, Latest> latest(List<Station> wanted) {
        List<String> keys = wanted.stream()
                .filter(station -> station.revision() > 0)
                .map(Station::key)
                .toList();
        if (keys.isEmpty()) {
            return Map.of();
        }
        List<StoredSample> latest = samples.latest(keys.toArray(String[]::new));
        Map<String, Timeline> timelines = definitions.of(
                latest.stream().collect(toMap(StoredSample::station, sample -> TimeRange.at(sample.time()))));
        return latest.stream()
                .collect(toMap(
                        StoredSample::station,
                        sample -> new Latest(
                                sample.time(),
                                timelines
                                        .getOrDefault(sample.station(), Timeline.EMPTY)
                                        .at(sample.time())
                                        .read(sample.telemetry()))));
    }

    public Optional<Totals> totals(Station station) {
        return jdbc.sql(TOTALS).param(station.key()).query(Totals.class).optional();
    }

    SamplePage page(Selection selection, Paging.Direction order, int limit, @Nullable String cursor) {
        Station station = selection.station();
        SampleCursor at =
                cursor == null ? SampleCursor.start(selection, order) : SampleCursor.read(station, order, cursor);
        List<StoredSample> found = read(selection, at, limit + 1);
        List<StoredSample> shown = found.subList(0, Math.min(limit, found.size()));
        Timeline timeline = selection.timeline(definitions, extent(shown));
        List<Sample> page = scaled(shown, timeline);
        AppliedDefinitions applied = AppliedDefinitions.of(timeline, extent(shown));
        return new SamplePage(
                station.name(),
                applied,
                page,
                Paging.next(found, limit, last -> at.past(last).text(station)));
    }

    /** The definitions of the selection's last sample. */
    Scaling lastScaling(Selection selection) {
        TimeRange last = extent(read(selection, SampleCursor.start(selection, Paging.Direction.DESC), 1));
        return selection.timeline(definitions, last).at(last.to());
    }

    /** All of the selection, read a page at a time as the iteration goes on. */
    Iterator<List<Sample>> pages(Selection selection, Paging.Direction order) {
        SampleCursor start = SampleCursor.start(selection, order);
        return Stream.iterate(
                        read(selection, start, EXPORT_PAGE),
                        page -> !page.isEmpty(),
                        page -> read(selection, start.past(page.get(page.size() - 1)), EXPORT_PAGE))
                .map(page -> scaled(page, selection.timeline(definitions, extent(page))))
                .iterator();
    }

    private static List<Sample> scaled(List<StoredSample> page, Timeline timeline) {
        return page.stream().map(sample -> sample.scaled(timeline)).toList();
    }

    /** From the oldest sample to the newest; for none, the end of time, where the latest definitions apply. */
    private static TimeRange extent(List<StoredSample> page) {
        return page.isEmpty()
                ? TimeRange.END
                : TimeRange.at(page.get(0).time())
                        .span(TimeRange.at(page.get(page.size() - 1).time()));
    }

    private List<StoredSample> read(Selection selection, SampleCursor cursor, int limit) {
        String key = selection.station().key();
        Bookmark at = cursor.place();
        TimeRange rest = at.rest(selection.range(), cursor.order());
        return cursor.order() == Paging.Direction.ASC
                ? samples.after(
                        key, cursor.revision(), rest.from(), rest.to(), at.time(), at.format(), at.rank(), limit)
                : samples.before(
                        key, cursor.revision(), rest.from(), rest.to(), at.time(), at.format(), at.rank(), limit);
    }
}
