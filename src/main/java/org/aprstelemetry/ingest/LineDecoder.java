package org.aprstelemetry.ingest;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.storage.reception.Reception;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Turns the lines of a log into receptions, and counts those that cannot be used. It takes two steps, so that a long log
 * can be sorted by station in between, and decoded by several threads.
 */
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

    /** Gives each line its station and time. A line with an invalid time or without a packet is rejected here. */
    List<UndecodedPacket> identify(List<LogEntry> entries, IngestResultBuilder result) {
        // While the clock is behind, the arrival times are the better guess of the present.
        Instant now = arrivals.present();
        List<UndecodedPacket> packets = new ArrayList<>(entries.size());
        long nextIndex = result.reserveIndexes(entries.size());
        for (LogEntry entry : entries) {
            long index = nextIndex++;
            Instant time = entry.receivedAt();
            Notice error = entry.error() != null || time == null ? entry.error() : check(time, now);
            if (error != null) {
                reject(index, entry.line(), error, result);
                continue;
            }
            if (entry.warning() != null) {
                result.warn(entry.warning());
            }
            String station = decoder.station(entry.packet());
            if (time == null && station != null) {
                result.countUntimed();
            }
            packets.add(new UndecodedPacket(
                    index,
                    entry.line(),
                    StationKey.of(requireNonNullElse(station, StationKey.NO_STATION)),
                    time == null ? arrivals.now().micros() : Micros.of(time),
                    entry.timing(),
                    entry.zoneAssumed(),
                    entry.packet()));
        }
        return packets;
    }

    /** An undecodable packet counts as rejected, but still becomes a reception. */
    List<Reception> decode(List<UndecodedPacket> packets, IngestResultBuilder result) {
        List<Reception> receptions = new ArrayList<>(packets.size());
        for (UndecodedPacket undecoded : packets) {
            Packet packet = decoder.decode(undecoded.raw());
            Reception reception = new Reception(
                    undecoded.key(),
                    undecoded.receivedAt(),
                    undecoded.timing(),
                    result.origin(),
                    undecoded.raw(),
                    packet);
            receptions.add(reception);
            if (reception.isUsable()) {
                result.accept(reception, undecoded);
            } else {
                reject(undecoded.index(), undecoded.line(), requireNonNullElse(packet.error(), NO_STATION), result);
            }
        }
        return receptions;
    }

    private void reject(long index, long line, Notice error, IngestResultBuilder result) {
        result.reject(index, line, error);
        metrics.rejected(error);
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
