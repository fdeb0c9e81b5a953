package org.aprstelemetry.query.receiver;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalDouble;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Signal;
import org.aprstelemetry.model.GatewayPath;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.reception.Reception;
import org.jspecify.annotations.Nullable;

/** What one gateway heard of a station. */
final class ReceiverStatistics {
    private final CoverageHull hull;
    private long packets;
    private long direct;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private double rssiDbm = Double.NEGATIVE_INFINITY;
    private double snrDb = Double.NEGATIVE_INFINITY;

    ReceiverStatistics() {
        this.hull = new CoverageHull();
    }

    ReceiverStatistics(BinaryReader in) {
        this.hull = CoverageHull.read(in);
        this.packets = in.number();
        this.direct = in.number();
        this.first = in.number();
        this.last = in.number();
        this.rssiDbm = in.real();
        this.snrDb = in.real();
    }

    /** Counts one reception. {@code sentFrom} is the sender's position, if the packet gives it. */
    void add(GatewayPath path, Reception reception, @Nullable Position sentFrom) {
        packets++;
        first = Math.min(first, reception.receivedAt());
        last = Math.max(last, reception.receivedAt());
        Signal signal = reception.packet().signal();
        if (path.direct()) {
            direct++;
            if (sentFrom != null) {
                hull.add(sentFrom);
            }
            if (signal != null) {
                rssiDbm = Math.max(rssiDbm, requireNonNullElse(signal.rssiDbm(), rssiDbm));
                snrDb = Math.max(snrDb, requireNonNullElse(signal.snrDb(), snrDb));
            }
        }
    }

    ReceiverStatistics add(ReceiverStatistics other) {
        hull.add(other.hull);
        packets += other.packets;
        direct += other.direct;
        first = Math.min(first, other.first);
        last = Math.max(last, other.last);
        rssiDbm = Math.max(rssiDbm, other.rssiDbm);
        snrDb = Math.max(snrDb, other.snrDb);
        return this;
    }

    void reduceToCorners() {
        hull.reduceToCorners();
    }

    Receiver toReceiver(String name, @Nullable Position gatewayPosition) {
        OptionalDouble metres = gatewayPosition == null ? OptionalDouble.empty() : hull.farthestMetres(gatewayPosition);
        Signal best = new Signal(Double.isFinite(rssiDbm) ? rssiDbm : null, Double.isFinite(snrDb) ? snrDb : null);
        return new Receiver(
                name,
                packets,
                direct,
                Micros.toInstant(first),
                Micros.toInstant(last),
                gatewayPosition,
                metres.isPresent() ? Math.round(metres.getAsDouble() / 100) / 10.0 : null,
                best.rssiDbm() == null && best.snrDb() == null ? null : best);
    }

    void write(BinaryWriter out) {
        hull.write(out);
        out.number(packets)
                .number(direct)
                .number(first)
                .number(last)
                .real(rssiDbm)
                .real(snrDb);
    }
}
