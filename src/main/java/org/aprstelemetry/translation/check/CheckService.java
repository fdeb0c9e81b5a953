package org.aprstelemetry.translation.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.ingest.upload.UploadService;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.ProblemException;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Runs a {@link PacketCheck} over a log, or over a station's stored packets. */
@Service
final class CheckService {

    private static final int STORED_PACKETS = 1000;
    private static final int HIGHEST_SSID = 15;

    /** The findings of half an hour of the world feed take about half of this. */
    private static final long MAX_HEAP_BYTES = 16 << 20;

    private final PacketDecoder decoder;
    private final StationService stations;
    private final ReceptionService receptions;
    private final DefinitionService definitions;

    CheckService(
            LimitsProperties limits,
            StationService stations,
            ReceptionService receptions,
            DefinitionService definitions) {
        this.decoder = new PacketDecoder(limits.codec());
        this.stations = stations;
        this.receptions = receptions;
        this.definitions = definitions;
    }

    List<Finding> check(PacketSource log) throws IOException {
        PacketCheck check = new PacketCheck(decoder);
        LogEntry entry = log.next();
        if (entry == null) {
            throw UploadService.noPacket();
        }
        for (; entry != null; entry = log.next()) {
            check.add(entry);
            if (check.heapBytes() > MAX_HEAP_BYTES) {
                throw new ProblemException(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "By line " + entry.line()
                                + " the log has more stations with telemetry or faults than one check can hold; split it by station");
            }
        }
        return check.findings();
    }

    List<Finding> check(Station station) {
        PacketCheck check = new PacketCheck(decoder);
        ChannelScaling scaling = definitions.of(station.key(), TimeRange.END).latest();
        check.define(station.key(), scaling);
        if (station.hasTelemetry() && scaling.equals(ChannelScaling.NONE)) {
            addDefinitionsOfSiblings(station, check);
        }
        List<Reception> newestFirst = receptions
                .page(
                        station.key(),
                        station.lifetime(),
                        Direction.DESC,
                        PagePosition.start(station.lifetime(), Direction.DESC),
                        STORED_PACKETS)
                .receptions();
        for (int number = newestFirst.size(); number > 0; number--) {
            Reception each = newestFirst.get(number - 1);
            check.add(new CheckedLine(number, each.raw(), Micros.toInstant(each.receivedAt())), each.packet());
        }
        return check.findings();
    }

    /** A definition is stored under its addressee, so one with the wrong SSID is not among the sender's packets. */
    private void addDefinitionsOfSiblings(Station station, PacketCheck check) {
        String callsign = StationKey.withoutSsid(station.key());
        List<String> keys = IntStream.rangeClosed(0, HIGHEST_SSID)
                .mapToObj(ssid -> StationKey.of(callsign + "-" + ssid))
                .toList();
        for (Station sibling : stations.findAll(keys)) {
            List<DefinitionTimeline.Version> versions =
                    sibling.hasTelemetry() ? List.of() : definitions.versions(sibling.key());
            for (DefinitionTimeline.Version version : versions) {
                if (StationKey.of(version.sender()).equals(station.key())) {
                    byte[] message = "%s>APRS::%-9s:%s"
                            .formatted(
                                    version.sender(),
                                    sibling.name(),
                                    version.definition().text())
                            .getBytes(UTF_8);
                    check.add(new CheckedLine(0, message, version.since()), decoder.decode(message));
                }
            }
        }
    }
}
