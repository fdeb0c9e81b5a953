package org.aprstelemetry.translation.decode;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Antenna;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Device;
import org.aprstelemetry.codec.DeviceTable;
import org.aprstelemetry.codec.Fault;
import org.aprstelemetry.codec.Frequency;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.Message;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketType;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.codec.Signal;
import org.aprstelemetry.codec.Span;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.storage.definition.DefinitionSet;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.jspecify.annotations.Nullable;

/**
 * One decoded line. For a third-party packet, every field describes the inner packet.
 *
 * @param line the line number in the input, from 1
 * @param raw the packet alone, with unprintable bytes escaped
 * @param receivedAt the time that the log gave
 * @param source the sender's callsign
 * @param destination the destination address, which usually names the software
 * @param path the digipeaters and gateways
 * @param type the kind of packet
 * @param station the station that the data is about: the source, an object's or item's name, a definition's addressee
 * @param timestamp the packet's own timestamp, as DDHHMMz, DDHHMM/ or HHMMSSh
 * @param position where the station is
 * @param killed present when an object or item is withdrawn
 * @param comment the operator's text, without telemetry, DAO, altitude, data extension or Mic-E type code
 * @param telemetry the readings, scaled by the station's definitions
 * @param definition what a PARM., UNIT., EQNS. or BITS. message says
 * @param message a text message
 * @param status a status text
 * @param weather a weather report
 * @param readings measurements in the comment or status, such as voltageV; the key of a second of one kind ends in 2
 * @param signal the report that a gateway appended, which describes the reception and not the station
 * @param device the radio, tracker or program that sent it
 * @param antenna the transmitter's power and the antenna, from the PHG codes or the range
 * @param frequency the voice frequency in the comment or status, or in a repeater's name
 * @param warnings problems that did not prevent decoding
 * @param error why the line cannot be decoded
 * @param spans the parts of raw, in order; only with explain=true
 * @param faults the packet's error or warnings, each with the part of raw that it is about; only with explain=true
 */
@Schema(name = "Decoded")
record DecodedLine(
        long line,
        String raw,
        @Nullable Instant receivedAt,
        @Nullable String source,
        @Nullable String destination,
        @Nullable List<String> path,
        @Nullable PacketType type,
        @Nullable String station,
        @Nullable String timestamp,
        @Nullable Position position,
        @Nullable Boolean killed,
        @Nullable String comment,
        @Nullable ScaledTelemetry telemetry,
        @Nullable DefinitionSet definition,
        @Nullable Message message,
        @Nullable String status,
        @Nullable Weather weather,
        @Nullable Map<String, BigDecimal> readings,
        @Nullable Signal signal,
        @Nullable Device device,
        @Nullable Antenna antenna,
        @Nullable Frequency frequency,
        @Nullable List<Notice> warnings,
        @Nullable Notice error,
        @Nullable List<Span> spans,
        @Nullable List<PlacedFault> faults) {

    /**
     * An error or a warning with its place.
     *
     * @param code as in the error or the warning
     * @param severity error if receivers lose or misread data, warning if it is against a specification, or else advice
     * @param start the offset in raw of its first character
     * @param end the offset just past its last
     * @param fixed the packet without it, if there is only one way to mend it
     */
    record PlacedFault(
            String code,
            Fault.Severity severity,
            int start,
            int end,
            @Nullable String fixed) {

        static PlacedFault of(Fault fault, byte[] packet) {
            Span place = RawText.spans(packet, List.of(new Span("", fault.start(), fault.end())))
                    .get(0);
            return new PlacedFault(
                    fault.notice().code(),
                    fault.severity(),
                    place.start(),
                    place.end(),
                    fault.fixed() == null ? null : RawText.of(fault.fixed()));
        }
    }

    /** An error in the log line, such as an ambiguous timestamp, takes priority, but the packet is still shown. */
    static DecodedLine of(LogDecoder.Result result, DeviceTable devices, List<Notice> requestWarnings) {
        LogEntry entry = result.entry();
        Packet packet = result.packet();
        Header header = packet.header();
        Definition definition = packet.definition();
        Weather weather = packet.weather();
        List<Notice> warnings = entry.warning() == null && requestWarnings.isEmpty()
                ? packet.warnings()
                : Stream.of(requestWarnings.stream(), Stream.ofNullable(entry.warning()), packet.warnings().stream())
                        .flatMap(each -> each)
                        .toList();
        return new DecodedLine(
                entry.line(),
                RawText.of(entry.packet()),
                entry.timing() == TimeSource.ABSENT ? null : entry.receivedAt(),
                header == null ? null : header.source(),
                header == null ? null : header.destination(),
                header == null ? null : header.path(),
                packet.type(),
                packet.station(),
                Objects.toString(packet.timestamp(), null),
                packet.position(),
                packet.killed() ? true : null,
                packet.comment(),
                result.telemetry(),
                definition == null ? null : DefinitionSet.of(definition),
                packet.message(),
                packet.status(),
                weather == null ? null : result.scaling().scale(weather),
                packet.readings().isEmpty() ? null : result.scaling().scale(packet.readings()),
                packet.signal(),
                devices.identify(entry.packet(), packet),
                Antenna.of(packet),
                Frequency.of(packet),
                warnings.isEmpty() ? null : warnings,
                entry.error() == null ? packet.error() : entry.error(),
                packet.spans().isEmpty() ? null : RawText.spans(entry.packet(), packet.spans()),
                result.faults().isEmpty()
                        ? null
                        : result.faults().stream()
                                .map(fault -> PlacedFault.of(fault, entry.packet()))
                                .toList());
    }
}
