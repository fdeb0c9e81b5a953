package org.aprstelemetry.model.order;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.LogOptions;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.support.Sender;

/** Decides lines of a log without a database. */
final class Logs {
    static final long START = Micros.of(Sender.START);

    private Logs() {}

    /** Lines without a time arrive a microsecond apart. */
    static List<Arrival> arrivals(List<String> lines) {
        try {
            List<Arrival> arrivals = new ArrayList<>();
            for (LogEntry entry : PacketSource.of(lines, LogOptions.NONE).next(Integer.MAX_VALUE, Integer.MAX_VALUE)) {
                long at = entry.receivedAt() == null ? START + entry.line() : Micros.of(entry.receivedAt());
                arrivals.add(
                        Arrival.of(at, entry.timing(), entry.packet(), PacketDecoder.UNLIMITED.decode(entry.packet())));
            }
            return arrivals;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Transmission> decide(List<String> lines) {
        return TransmitOrder.decide(List.of(), whole(arrivals(lines))).stream()
                .sorted(Transmission.ORDER)
                .toList();
    }

    /** All that a station was ever heard to send. */
    static ArrivalWindow whole(List<Arrival> arrivals) {
        return new ArrivalWindow(Long.MIN_VALUE, Long.MAX_VALUE, arrivals, Map.of());
    }
}
