package org.aprstelemetry.query.track;

import static java.util.Objects.requireNonNullElse;

import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.aprstelemetry.model.Microdegrees;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.summary.Summariser;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.springframework.stereotype.Component;

/** Summarises a time block as a simplified track. */
@Component
final class TrackSummariser implements Summariser<Transmission, TrackSummariser.Simplified> {
    private final HistoryService history;

    TrackSummariser(HistoryService history) {
        this.history = history;
    }

    /** The points that were kept, and how many points there were before simplifying. */
    record Simplified(List<TrackPoint> points, long total) {}

    /** Kind 1 had no owners. The rebuild deletes such summaries. */
    @Override
    public int kind() {
        return 3;
    }

    @Override
    public PartitionService.Table table() {
        return PartitionService.Table.TRANSMISSION;
    }

    @Override
    public Iterator<Transmission> rows(List<String> keys, TimeRange range) {
        return history.all(keys, RequiredContent.NO_STATUS, range);
    }

    @Override
    public long time(Transmission sent) {
        return sent.time();
    }

    @Override
    public Simplified sum(List<Transmission> rows, TimeBlock block) {
        List<TrackPoint> points =
                rows.stream().flatMap(sent -> TrackPoint.of(sent).stream()).toList();
        return new Simplified(points, points.size());
    }

    @Override
    public Simplified merge(List<Simplified> parts, TimeBlock block) {
        List<TrackPoint> points =
                parts.stream().flatMap(part -> part.points().stream()).toList();
        long total = parts.stream().mapToLong(Simplified::total).sum();
        return new Simplified(TrackSimplifier.simplify(MAX_UNSUMMARISED_ROWS, points), total);
    }

    @Override
    public void write(Simplified track, BinaryWriter out) {
        out.list(
                        track.points(),
                        point -> out.number(point.micros())
                                .number(Microdegrees.of(point.latitude()))
                                .number(Microdegrees.of(point.longitude()))
                                .real(point.altitudeM())
                                .text(requireNonNullElse(point.owner(), "")))
                .number(track.total());
    }

    @Override
    public Simplified read(BinaryReader in) {
        return new Simplified(
                in.list(() -> new TrackPoint(
                        in.number(),
                        Microdegrees.toDegrees(in.number()),
                        Microdegrees.toDegrees(in.number()),
                        in.real(),
                        StringUtils.defaultIfEmpty(in.text(), null))),
                in.number());
    }
}
