package org.aprstelemetry.tracks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Iterator;
import java.util.List;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.platform.database.Chunks;
import org.aprstelemetry.platform.database.Partitions;
import org.aprstelemetry.summaries.Block;
import org.aprstelemetry.summaries.Packer;
import org.aprstelemetry.summaries.Period;
import org.aprstelemetry.summaries.Summariser;
import org.aprstelemetry.summaries.Unpacker;
import org.aprstelemetry.transmissions.Histories;
import org.aprstelemetry.transmissions.Holding;
import org.springframework.stereotype.Component;

/** Sums up a block as its track, thinned. */
@Component
final class TrackSummariser implements Summariser<TrackPoint, TrackSummariser.Thinned> {
    private final Histories histories;

    TrackSummariser(Histories histories) {
        this.histories = histories;
    }

    /** Some points, and how many there were before thinning. */
    record Thinned(List<TrackPoint> points, long total) {}

    @Override
    public int kind() {
        return 1;
    }

    @Override
    public Partitions.Table table() {
        return Partitions.Table.TRANSMISSION;
    }

    @Override
    public Iterator<TrackPoint> rows(List<String> keys, Period period) {
        return Chunks.map(histories.all(keys, Holding.POSITION, period.range()), sent -> {
            Position fix = requireNonNull(sent.report().fix());
            return new TrackPoint(
                    sent.time(), fix.latitude(), fix.longitude(), requireNonNullElse(fix.altitudeM(), Double.NaN));
        });
    }

    @Override
    public long time(TrackPoint point) {
        return point.micros();
    }

    @Override
    public Thinned sum(List<TrackPoint> points, Block block) {
        return new Thinned(points, points.size());
    }

    @Override
    public Thinned merge(List<Thinned> parts, Block block) {
        return new Thinned(
                Thinning.to(
                        FEW_ROWS,
                        parts.stream().flatMap(part -> part.points().stream()).toList()),
                parts.stream().mapToLong(Thinned::total).sum());
    }

    @Override
    public void write(Thinned track, Packer out) {
        out.list(
                        track.points(),
                        point -> out.number(point.micros())
                                .number(Math.round(point.latitude() * 1e6))
                                .number(Math.round(point.longitude() * 1e6))
                                .real(point.altitudeM()))
                .number(track.total());
    }

    @Override
    public Thinned read(Unpacker in) {
        return new Thinned(
                in.list(() -> new TrackPoint(in.number(), in.number() / 1e6, in.number() / 1e6, in.real())),
                in.number());
    }
}
