package org.aprstelemetry.query.receiver;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalDouble;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Signal;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.reception.Reception;
import org.jspecify.annotations.Nullable;

/** What one gateway heard of a station. */
final class ReceiverStatistics {
    private final CoverageHull places;
    private long packets;
    private long direct;
    private long first = Long.MAX_VALUE;
    private long last = Long.MIN_VALUE;
    private double rssiDbm = Double.NEGATIVE_INFINITY;
    private double snrDb = Double.NEGATIVE_INFINITY;

    ReceiverStatistics() {
        this.places = new CoverageHull();
    }

    ReceiverStatistics(BinaryReader in) {
        this.places = CoverageHull.read(in);
        this.packets = in.number();
        this.direct = in.number();
        this.first = in.number();
        this.last = in.number();
        this.rssiDbm = in.real();
        this.snrDb = in.real();
    }

    /** Takes the place that the packet was sent from, where it tells. */
    void add(GatewayPath hearing, Reception reception, @Nullable Position sender) {
        packets++;
        first = Math.min(first, reception.receivedAt());
        last = Math.max(last, reception.receivedAt());
        Signal signal = reception.packet().signal();
        if (hearing.direct()) {
            direct++;
            if (sender != null) {
                places.add(sender);
            }
            if (signal != null) {
                rssiDbm = Math.max(rssiDbm, requireNonNullElse(signal.rssiDbm(), rssiDbm));
                snrDb = Math.max(snrDb, requireNonNullElse(signal.snrDb(), snrDb));
            }
        }
    }

    ReceiverStatistics add(ReceiverStatistics other) {
        places.add(other.places);
        packets += other.packets;
        direct += other.direct;
        first = Math.min(first, other.first);
        last = Math.max(last, other.last);
        rssiDbm = Math.max(rssiDbm, other.rssiDbm);
        snrDb = Math.max(snrDb, other.snrDb);
        return this;
    }

    void tighten() {
        places.tighten();
    }

    Receiver receiver(String name, @Nullable Position gateway) {
        OptionalDouble metres = gateway == null ? OptionalDouble.empty() : places.farthestMetres(gateway);
        Signal best = new Signal(Double.isFinite(rssiDbm) ? rssiDbm : null, Double.isFinite(snrDb) ? snrDb : null);
        return new Receiver(
                name,
                packets,
                direct,
                Micros.toInstant(first),
                Micros.toInstant(last),
                gateway,
                metres.isPresent() ? Math.round(metres.getAsDouble() / 100) / 10.0 : null,
                best.rssiDbm() == null && best.snrDb() == null ? null : best);
    }

    void write(BinaryWriter out) {
        places.write(out);
        out.number(packets)
                .number(direct)
                .number(first)
                .number(last)
                .real(rssiDbm)
                .real(snrDb);
    }
}
