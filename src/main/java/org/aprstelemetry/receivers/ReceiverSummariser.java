package org.aprstelemetry.receivers;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.platform.database.Chunks;
import org.aprstelemetry.platform.database.Partitions;
import org.aprstelemetry.receptions.Reception;
import org.aprstelemetry.receptions.Receptions;
import org.aprstelemetry.stations.StationKey;
import org.aprstelemetry.summaries.Block;
import org.aprstelemetry.summaries.Packer;
import org.aprstelemetry.summaries.Period;
import org.aprstelemetry.summaries.Summariser;
import org.aprstelemetry.summaries.Unpacker;
import org.springframework.stereotype.Component;

/** Sums up one station's receptions by who heard them. */
@Component
final class ReceiverSummariser implements Summariser<ReceiverSummariser.Filed, Map<String, Logbook>> {
    private final Receptions receptions;

    ReceiverSummariser(Receptions receptions) {
        this.receptions = receptions;
    }

    /** A reception, and the station that it is stored under. */
    record Filed(String key, Reception reception) {}

    @Override
    public int kind() {
        return 2;
    }

    @Override
    public Partitions.Table table() {
        return Partitions.Table.RECEPTION;
    }

    @Override
    public Iterator<Filed> rows(List<String> keys, Period period) {
        return Chunks.map(
                receptions.all(keys.get(0), period.from(), period.to()), each -> new Filed(keys.get(0), each));
    }

    @Override
    public long time(Filed row) {
        return row.reception().receivedAt();
    }

    @Override
    public Map<String, Logbook> sum(List<Filed> rows, Block block) {
        Map<String, Logbook> heard = new HashMap<>();
        for (Filed row : rows) {
            Packet packet = row.reception().packet();
            Header header = packet.header();
            // An object, or a definition that another sent, is filed under a station that was not on the air.
            boolean own = header != null && StationKey.of(header.source()).equals(row.key());
            if (header != null && (own || packet.position() != null)) {
                Hearing.of(header)
                        .ifPresent(hearing -> heard.computeIfAbsent(hearing.receiver(), any -> new Logbook())
                                .add(hearing, row.reception(), own ? packet.fix() : null));
            }
        }
        return merge(List.of(heard), block);
    }

    @Override
    public Map<String, Logbook> merge(List<Map<String, Logbook>> parts, Block block) {
        Map<String, Logbook> heard = new HashMap<>();
        parts.forEach(part -> part.forEach((gateway, log) -> heard.merge(gateway, log, Logbook::add)));
        heard.values().forEach(Logbook::tighten);
        return heard;
    }

    @Override
    public void write(Map<String, Logbook> heard, Packer out) {
        out.list(heard.entrySet(), each -> each.getValue().write(out.text(each.getKey())));
    }

    @Override
    public Map<String, Logbook> read(Unpacker in) {
        return in.list(() -> Map.entry(in.text(), new Logbook(in))).stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
