package org.aprstelemetry.query.track;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Iterator;
import java.util.List;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.ChunkedIterator;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.summary.Summariser;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.aprstelemetry.storage.transmission.RequiredContent;
import org.springframework.stereotype.Component;

/** Sums up a block as its track, thinned. */
@Component
final class TrackSummariser implements Summariser<TrackPoint, TrackSummariser.Thinned> {
    private final HistoryService history;

    TrackSummariser(HistoryService history) {
        this.history = history;
    }

    /** Some points, and how many there were before thinning. */
    record Thinned(List<TrackPoint> points, long total) {}

    @Override
    public int kind() {
        return 1;
    }

    @Override
    public PartitionService.Table table() {
        return PartitionService.Table.TRANSMISSION;
    }

    @Override
    public Iterator<TrackPoint> rows(List<String> keys, TimeRange range) {
        return ChunkedIterator.map(history.all(keys, RequiredContent.POSITION, range), sent -> {
            Position fix = requireNonNull(sent.content().fix());
            return new TrackPoint(
                    sent.time(), fix.latitude(), fix.longitude(), requireNonNullElse(fix.altitudeM(), Double.NaN));
        });
    }

    @Override
    public long time(TrackPoint point) {
        return point.micros();
    }

    @Override
    public Thinned sum(List<TrackPoint> points, TimeBlock block) {
        return new Thinned(points, points.size());
    }

    @Override
    public Thinned merge(List<Thinned> parts, TimeBlock block) {
        return new Thinned(
                TrackSimplifier.to(
                        FEW_ROWS,
                        parts.stream().flatMap(part -> part.points().stream()).toList()),
                parts.stream().mapToLong(Thinned::total).sum());
    }

    @Override
    public void write(Thinned track, BinaryWriter out) {
        out.list(
                        track.points(),
                        point -> out.number(point.micros())
                                .number(Math.round(point.latitude() * 1e6))
                                .number(Math.round(point.longitude() * 1e6))
                                .real(point.altitudeM()))
                .number(track.total());
    }

    @Override
    public Thinned read(BinaryReader in) {
        return new Thinned(
                in.list(() -> new TrackPoint(in.number(), in.number() / 1e6, in.number() / 1e6, in.real())),
                in.number());
    }
}
