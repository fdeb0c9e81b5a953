package org.aprstelemetry.history;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.Collections;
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
import org.aprstelemetry.stations.Stations;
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

    private static final int EXPORT_PAGE = 2000;

    private final SampleRepository samples;
    private final Stations stations;
    private final Definitions definitions;
    private final JdbcClient jdbc;

    History(SampleRepository samples, Stations stations, Definitions definitions, JdbcClient jdbc) {
        this.samples = samples;
        this.stations = stations;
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
        Map<String, Timeline> timelines = definitions.of(keys);
        return samples.latest(keys.toArray(String[]::new)).stream()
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

    Selection select(String name, TimeRange range, Selection.Applied applied) {
        Station station = stations.require(name);
        Timeline timeline = definitions.of(station.key());
        return new Selection(station, range, applied == Selection.Applied.LATEST ? timeline.latestOnly() : timeline);
    }

    SamplePage page(Selection selection, Paging.Direction order, int limit, @Nullable String cursor) {
        Station station = selection.station();
        SampleCursor at =
                cursor == null ? SampleCursor.start(selection, order) : SampleCursor.read(station, order, cursor);
        List<StoredSample> found = read(selection, at, limit + 1);
        List<Sample> page = found.stream()
                .limit(limit)
                .map(sample -> sample.scaled(selection.timeline()))
                .toList();
        List<Instant> times = page.stream().map(Sample::time).toList();
        AppliedDefinitions applied = page.isEmpty()
                ? AppliedDefinitions.latest(selection.timeline())
                : AppliedDefinitions.between(selection.timeline(), Collections.min(times), Collections.max(times));
        return new SamplePage(
                station.name(),
                applied,
                page,
                Paging.next(found, limit, last -> at.past(last).text(station)));
    }

    /** The definitions of the selection's last sample. */
    Scaling lastScaling(Selection selection) {
        return read(selection, SampleCursor.start(selection, Paging.Direction.DESC), 1).stream()
                .findFirst()
                .map(last -> selection.timeline().at(last.time()))
                .orElseGet(selection.timeline()::latest);
    }

    /** All of the selection, read a page at a time as the iteration goes on. */
    Iterator<List<Sample>> pages(Selection selection, Paging.Direction order) {
        SampleCursor start = SampleCursor.start(selection, order);
        return Stream.iterate(
                        read(selection, start, EXPORT_PAGE),
                        page -> !page.isEmpty(),
                        page -> read(selection, start.past(page.get(page.size() - 1)), EXPORT_PAGE))
                .map(page -> page.stream()
                        .map(sample -> sample.scaled(selection.timeline()))
                        .toList())
                .iterator();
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
