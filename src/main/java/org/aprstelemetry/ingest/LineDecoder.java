package org.aprstelemetry.ingest;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.storage.reception.Reception;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns the lines of a log into receptions, and counts those that cannot be used. */
@Component
final class LineDecoder {
    private static final Notice NO_STATION =
            new Notice("no-station", "A telemetry block alone belongs to no station; send the whole packet");

    private final PacketDecoder decoder;
    private final Duration maxFuture;
    private final IngestMetrics metrics;

    private final ArrivalClock arrivals;

    LineDecoder(LimitsProperties limits, IngestMetrics metrics, ArrivalClock arrivals) {
        this.arrivals = arrivals;
        this.decoder = new PacketDecoder(limits.codec());
        this.maxFuture = limits.future();
        this.metrics = metrics;
    }

    PacketDecoder codec() {
        return decoder;
    }

    /** An undecodable packet still becomes a reception. A line with an invalid time or without a packet does not. */
    List<Reception> decode(List<LogEntry> entries, IngestResultBuilder result) {
        // While the clock is behind, the arrival times are the better guess of the present.
        Instant now = arrivals.present();
        List<Reception> receptions = new ArrayList<>(entries.size());
        for (LogEntry entry : entries) {
            Instant time = entry.receivedAt();
            Notice error = entry.error() != null || time == null ? entry.error() : check(time, now);
            if (error == null) {
                Packet packet = decoder.decode(entry.packet());
                Reception reception = new Reception(
                        time == null ? arrivals.now().micros() : Micros.of(time),
                        entry.timing(),
                        result.origin(),
                        entry.packet(),
                        packet);
                receptions.add(reception);
                error = packet.error() == null && packet.station() == null ? NO_STATION : packet.error();
                if (error == null) {
                    result.accept(reception, entry);
                }
            }
            if (error != null) {
                result.reject(entry.line(), error);
                metrics.rejected(error);
            }
        }
        return receptions;
    }

    private @Nullable Notice check(Instant time, Instant now) {
        if (time.isBefore(Instant.EPOCH)) {
            return new Notice("invalid-time", "The time " + time + " is before 1970");
        }
        return time.getEpochSecond() - now.getEpochSecond() > maxFuture.toSeconds()
                ? new Notice(
                        "time-in-future",
                        "The time " + time + " is more than " + maxFuture.toHours()
                                + " hours ahead of the service's clock (aprs.limits.future)")
                : null;
    }
}
