package org.aprstelemetry.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.definitions.Definitions;
import org.aprstelemetry.definitions.Readings;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.Paging;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.transmissions.Samples;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads histories. Each page is a short transaction of its own, so a slow client holds no connection. */
@Service
public final class History {
    private static final int EXPORT_PAGE = 1000;

    private final Samples samples;
    private final Definitions definitions;

    History(Samples samples, Definitions definitions) {
        this.samples = samples;
        this.definitions = definitions;
    }

    /** A station's last sample. */
    public record LastSample(Instant time, Readings readings) {}

    /** The last sample of each of these stations that has one, by the station's key. */
    public Map<String, LastSample> last(List<Station> wanted) {
        Map<String, Transmission> last = samples.last(wanted);
        Map<String, Timeline> timelines = definitions.of(last.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, sample -> extent(List.of(sample.getValue())))));
        return last.entrySet().stream().collect(toMap(Map.Entry::getKey, sample -> {
            Instant time = Micros.toInstant(sample.getValue().time());
            Scaling scaling =
                    timelines.getOrDefault(sample.getKey(), Timeline.EMPTY).at(time);
            return new LastSample(
                    time, scaling.read(requireNonNull(sample.getValue().report().telemetry())));
        }));
    }

    SamplePage page(Selection selection, Paging.Direction order, int limit, @Nullable String cursor) {
        Station station = selection.station();
        SampleCursor at =
                cursor == null ? SampleCursor.start(selection, order) : SampleCursor.read(station, order, cursor);
        List<Transmission> found = read(selection, at, limit + 1);
        List<Transmission> shown = found.subList(0, Math.min(limit, found.size()));
        Timeline timeline = selection.timeline(definitions, extent(shown));
        return new SamplePage(
                station.name(),
                AppliedDefinitions.of(timeline, extent(shown)),
                scaled(shown, timeline),
                Paging.next(found, limit, last -> at.past(last).text(station)));
    }

    Series series(Selection selection, int points) {
        Station station = selection.station();
        TimeRange extent = samples.extent(station, selection.range()).orElse(TimeRange.END);
        Timeline timeline = selection.timeline(definitions, extent);
        AppliedDefinitions applied = AppliedDefinitions.of(timeline, extent);
        if (extent.equals(TimeRange.END)) {
            return new Series(station.name(), applied, null, List.of());
        }
        long width = (Micros.of(extent.to()) - Micros.of(extent.from())) / points + 1;
        return new Series(
                station.name(),
                applied,
                Decimals.shortest(BigDecimal.valueOf(width, 6)),
                samples.buckets(station, extent, width, timeline));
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

    private static List<Sample> scaled(List<Transmission> page, Timeline timeline) {
        return page.stream().map(sample -> Sample.of(sample, timeline)).toList();
    }

    /** From the oldest sample to the newest; for none, the end of time, where the latest definitions apply. */
    private static TimeRange extent(List<Transmission> page) {
        return page.isEmpty()
                ? TimeRange.END
                : TimeRange.at(Micros.toInstant(page.get(0).time()))
                        .span(TimeRange.at(
                                Micros.toInstant(page.get(page.size() - 1).time())));
    }

    private List<Transmission> read(Selection selection, SampleCursor cursor, int limit) {
        return samples.page(
                selection.station(), cursor.revision(), selection.range(), cursor.order(), cursor.place(), limit);
    }
}
