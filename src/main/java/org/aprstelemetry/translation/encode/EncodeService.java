package org.aprstelemetry.translation.encode;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aprstelemetry.codec.Ax25Frame;
import org.aprstelemetry.codec.Bits;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.PositionReport;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.TelemetryEncoder;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.EquationParser;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Encodes a request as a Base91 telemetry block, a whole packet or both. */
@Service
final class EncodeService {
    private static final String PLACEHOLDER_SOURCE = "N0CALL";
    private static final DateTimeFormatter DAY_TO_MINUTE =
            DateTimeFormatter.ofPattern("ddHHmm'z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final Notice NO_SOURCE =
            new Notice("no-source", "No source was given, so the packet is from " + PLACEHOLDER_SOURCE);
    private static final Notice NO_EQUATION =
            new Notice("no-equation", "A channel has no equation, so its value was rounded to a whole raw value");
    private static final Notice WEATHER_SYMBOL = new Notice(
            "weather-symbol",
            "Many receivers take a packet with this symbol for a weather report, and do not look for telemetry in it");

    private final DefinitionService definitions;
    private final CodecLimits limits;
    private final Clock clock;

    EncodeService(DefinitionService definitions, LimitsProperties limits, Clock clock) {
        this.clock = clock;
        this.definitions = definitions;
        this.limits = limits.codec();
    }

    EncodeResult encode(EncodeRequest request) {
        List<Notice> warnings = new ArrayList<>();
        Header header = PacketEncoder.header(
                requireNonNullElse(request.source(), PLACEHOLDER_SOURCE),
                requireNonNullElse(request.destination(), EncodeRequest.DEFAULT_DESTINATION),
                requireNonNullElse(request.path(), List.of()));
        EncodeRequest.TelemetryRequest input = request.telemetry();
        ChannelScaling scaling = input == null ? ChannelScaling.NONE : scaling(request.source(), input);
        Telemetry telemetry = input == null ? null : telemetry(input, scaling, warnings);
        String extension = telemetry != null && telemetry.format() == Telemetry.Format.BASE91
                ? TelemetryEncoder.block(telemetry)
                : null;
        byte[] packet = packet(request, header, telemetry, warnings);
        Packet read = packet == null ? null : PacketDecoder.UNLIMITED.decode(packet);
        if (read != null) {
            warnings.addAll(read.warnings());
        }
        byte[] frame = packet == null ? null : Ax25Frame.of(packet);
        return new EncodeResult(
                extension,
                packet == null ? null : RawText.of(packet),
                telemetry == null ? null : scaling.scale(telemetry),
                warnings,
                read == null ? null : read.weather(),
                frame == null ? null : HexFormat.of().formatHex(frame),
                frame == null ? null : HexFormat.of().formatHex(Ax25Frame.toKiss(frame)));
    }

    private byte @Nullable [] packet(
            EncodeRequest request, Header header, @Nullable Telemetry telemetry, List<Notice> warnings) {
        String comment = requireNonNullElse(request.comment(), "");
        PacketTime timestamp = request.timestamp() == null ? null : PacketTime.parse("timestamp", request.timestamp());
        if (request.status() != null) {
            refuseOthers(request, "a status", "status", "timestamp");
            PacketEncoder.callsign("source", request.source());
            return PacketEncoder.status(header, timestamp, request.status());
        }
        if (telemetry != null && telemetry.format() == Telemetry.Format.CLASSIC) {
            if (request.position() != null) {
                throw new InvalidFieldException(
                        "telemetry.format", telemetry.format(), "base91 with a position, since a T# report has none");
            }
            refuseOthers(request, "a T# report", "telemetry", "comment");
            if (request.source() == null) {
                warnings.add(NO_SOURCE);
            }
            return PacketEncoder.classic(header, telemetry, comment);
        }
        if (request.position() != null) {
            return placed(request, request.position(), header, timestamp, telemetry, warnings);
        }
        if (request.weather() != null && request.object() == null) {
            refuseOthers(request, "weather without a position", "weather", "comment");
            PacketEncoder.callsign("source", request.source());
            return PacketEncoder.weather(header, clock.instant(), request.weather(), comment);
        }
        if (request.object() != null || timestamp != null || !comment.isEmpty()) {
            throw new InvalidFieldException(
                    "position", null, "given with a comment, a timestamp or an object, which only a whole packet has");
        }
        InvalidFieldException.require("telemetry", telemetry, "given, unless a position is, or weather or a status");
        return null;
    }

    private byte[] placed(
            EncodeRequest request,
            EncodeRequest.PositionRequest position,
            Header header,
            @Nullable PacketTime timestamp,
            @Nullable Telemetry telemetry,
            List<Notice> warnings) {
        EncodeRequest.ObjectRequest object = request.object();
        if (timestamp != null
                && position.timestamp() != null
                && !position.timestamp().equals(request.timestamp())) {
            throw new InvalidFieldException(
                    "timestamp", request.timestamp(), "left out when position.timestamp is given");
        }
        boolean needsThePresent = timestamp == null && object != null && position.format() != Position.Format.MIC_E;
        PositionReport report = position.toReport(
                needsThePresent ? PacketTime.parse("timestamp", DAY_TO_MINUTE.format(clock.instant())) : timestamp,
                request.weather() != null);
        PacketEncoder.callsign("source", request.source());
        if (telemetry != null && report.symbol().endsWith("_")) {
            warnings.add(WEATHER_SYMBOL);
        }
        String comment = requireNonNullElse(request.comment(), "");
        return object == null
                ? PacketEncoder.position(header, report, request.weather(), comment, telemetry)
                : PacketEncoder.object(
                        header,
                        InvalidFieldException.require("object.name", object.name(), "1 to 9 ASCII characters"),
                        Boolean.TRUE.equals(object.killed()),
                        report,
                        request.weather(),
                        comment,
                        telemetry);
    }

    /** Refuses the parts of a request for which this kind of packet has no room. */
    private static void refuseOthers(EncodeRequest request, String kind, String... allowed) {
        Map<String, @Nullable Object> parts = new LinkedHashMap<>();
        parts.put("position", request.position());
        parts.put("telemetry", request.telemetry());
        parts.put("weather", request.weather());
        parts.put("object", request.object());
        parts.put("timestamp", request.timestamp());
        parts.put("comment", "".equals(request.comment()) ? null : request.comment());
        parts.forEach((field, value) -> {
            if (value != null && !List.of(allowed).contains(field)) {
                throw new InvalidFieldException(
                        field, value instanceof String ? value : "{...}", "left out of " + kind + ", which has none");
            }
        });
    }

    private ChannelScaling scaling(@Nullable String source, EncodeRequest.TelemetryRequest input) {
        ChannelScaling stored =
                source == null ? ChannelScaling.NONE : definitions.latest(StationKey.of(source), clock.instant());
        return input.equations() == null
                ? stored
                : stored.with(List.of())
                        .with(new Definition.Equations(
                                EquationParser.equations("telemetry.equations", input.equations(), limits)));
    }

    private Telemetry telemetry(EncodeRequest.TelemetryRequest input, ChannelScaling scaling, List<Notice> warnings) {
        boolean scaled = input.values() != null;
        if (scaled && input.raw() != null) {
            throw new InvalidFieldException("telemetry.values", input.values(), "left out when raw is given");
        }
        String field = scaled ? "telemetry.values" : "telemetry.raw";
        List<@Nullable BigDecimal> given = scaled ? input.values() : input.raw();
        if (given == null || given.isEmpty() || given.size() > Telemetry.ANALOG_CHANNELS) {
            throw new InvalidFieldException(field, given, "one to five channels");
        }
        Telemetry.Format format = requireNonNullElse(input.format(), Telemetry.Format.BASE91);
        List<@Nullable BigDecimal> raw = new ArrayList<>();
        for (int channel = 0; channel < given.size(); channel++) {
            String name = field + "[" + channel + "]";
            boolean gap = given.get(channel) == null && format == Telemetry.Format.CLASSIC;
            BigDecimal number = gap ? null : limits.check(name, given.get(channel));
            BigDecimal value = number != null && scaled
                    ? EquationInverter.raw(name, number, scaling.equation(ChannelCatalogue.ANALOG.get(channel)), format)
                    : number;
            if (!scaling.hasEquation(ChannelCatalogue.ANALOG.get(channel))
                    && format == Telemetry.Format.BASE91
                    && scaled
                    && number != null
                    && number.scale() > 0
                    && !warnings.contains(NO_EQUATION)) {
                warnings.add(NO_EQUATION);
            }
            raw.add(value);
        }
        Integer bits = input.bits() == null ? null : Bits.parse("telemetry.bits", input.bits());
        return new Telemetry(format, input.sequence(), raw, bits);
    }
}
