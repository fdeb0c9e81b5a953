package org.aprstelemetry.query.receiver;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.model.GatewayPath;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.ChunkedIterator;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.BinaryReader;
import org.aprstelemetry.storage.BinaryWriter;
import org.aprstelemetry.storage.origin.OriginService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.summary.Summariser;
import org.aprstelemetry.storage.summary.TimeBlock;
import org.springframework.stereotype.Component;

/** Summarises one station's receptions for each gateway that heard them. */
@Component
final class ReceiverSummariser
        implements Summariser<ReceiverSummariser.StationReception, Map<String, ReceiverStatistics>> {
    private final ReceptionService receptions;
    private final OriginService origins;

    ReceiverSummariser(ReceptionService receptions, OriginService origins) {
        this.origins = origins;
        this.receptions = receptions;
    }

    /** A reception, and the station that it is stored under. */
    record StationReception(String key, Reception reception) {}

    @Override
    public int kind() {
        return 2;
    }

    @Override
    public PartitionService.Table table() {
        return PartitionService.Table.RECEPTION;
    }

    @Override
    public Iterator<StationReception> rows(List<String> keys, TimeRange range) {
        return ChunkedIterator.map(
                receptions.all(keys.get(0), range.fromMicros(), range.toMicros()),
                each -> new StationReception(keys.get(0), each));
    }

    @Override
    public long time(StationReception row) {
        return row.reception().receivedAt();
    }

    @Override
    public Map<String, ReceiverStatistics> sum(List<StationReception> rows, TimeBlock block) {
        Map<String, ReceiverStatistics> byGateway = new HashMap<>();
        for (StationReception row : rows) {
            Packet packet = row.reception().packet();
            Header header = packet.header();
            // An object, or a definition for another callsign, is stored under a station that did not transmit it.
            boolean sentByStation =
                    header != null && StationKey.of(header.source()).equals(row.key());
            if (header != null && (sentByStation || packet.position() != null)) {
                GatewayPath.of(
                                header,
                                origins.gatewayName(row.reception().origin()).orElse(null))
                        .ifPresent(path -> byGateway
                                .computeIfAbsent(path.receiver(), any -> new ReceiverStatistics())
                                .add(path, row.reception(), sentByStation ? packet.fix() : null));
            }
        }
        return merge(List.of(byGateway), block);
    }

    @Override
    public Map<String, ReceiverStatistics> merge(List<Map<String, ReceiverStatistics>> parts, TimeBlock block) {
        Map<String, ReceiverStatistics> byGateway = new HashMap<>();
        parts.forEach(part ->
                part.forEach((gateway, statistics) -> byGateway.merge(gateway, statistics, ReceiverStatistics::add)));
        byGateway.values().forEach(ReceiverStatistics::reduceToCorners);
        return byGateway;
    }

    @Override
    public void write(Map<String, ReceiverStatistics> byGateway, BinaryWriter out) {
        out.list(byGateway.entrySet(), each -> each.getValue().write(out.text(each.getKey())));
    }

    @Override
    public Map<String, ReceiverStatistics> read(BinaryReader in) {
        return in.list(() -> Map.entry(in.text(), new ReceiverStatistics(in))).stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
