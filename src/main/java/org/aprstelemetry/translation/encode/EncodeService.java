package org.aprstelemetry.translation.encode;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.codec.Bits;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.PacketEncoder;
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
    private static final int MAX_CLASSIC_VALUE = 999;

    private static final Notice NO_SOURCE =
            new Notice("no-source", "No source was given, so the packet is from " + PLACEHOLDER_SOURCE);
    private static final Notice NO_EQUATION =
            new Notice("no-equation", "A channel has no equation, so its value was rounded to a whole raw value");
    private static final Notice BEYOND_CLASSIC = new Notice(
            "beyond-classic-range",
            "Older receivers read a T# report only with five whole values and a sequence up to 999, and eight bits");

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
        if (packet != null) {
            warnings.addAll(PacketDecoder.UNLIMITED.decode(packet).warnings());
        }
        return new EncodeResult(
                extension,
                packet == null ? null : RawText.of(packet),
                telemetry == null ? null : scaling.scale(telemetry),
                warnings);
    }

    private static byte @Nullable [] packet(
            EncodeRequest request, Header header, @Nullable Telemetry telemetry, List<Notice> warnings) {
        String comment = requireNonNullElse(request.comment(), "");
        EncodeRequest.PositionRequest position = request.position();
        if (telemetry != null && telemetry.format() == Telemetry.Format.CLASSIC) {
            if (position != null) {
                throw new InvalidFieldException(
                        "telemetry.format", telemetry.format(), "base91 with a position, since a T# report has none");
            }
            byte[] report = PacketEncoder.classic(header, telemetry, comment);
            if (request.source() == null) {
                warnings.add(NO_SOURCE);
            }
            if (!isStrictlyClassic(telemetry)) {
                warnings.add(BEYOND_CLASSIC);
            }
            return report;
        }
        if (position != null) {
            PositionReport report = position.toReport();
            PacketEncoder.callsign("source", request.source());
            if (telemetry != null && report.symbol().endsWith("_")) {
                warnings.add(WEATHER_SYMBOL);
            }
            return PacketEncoder.position(header, report, comment, telemetry);
        }
        InvalidFieldException.require("telemetry", telemetry, "given, unless a position is");
        if (!comment.isEmpty()) {
            throw new InvalidFieldException("position", null, "given with a comment, which only a whole packet has");
        }
        return null;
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

    private static boolean isStrictlyClassic(Telemetry telemetry) {
        return telemetry.bits() != null
                && requireNonNull(telemetry.sequence()) <= MAX_CLASSIC_VALUE
                && telemetry.raw().stream()
                        .allMatch(value -> value != null
                                && value.scale() == 0
                                && value.signum() >= 0
                                && value.compareTo(BigDecimal.valueOf(MAX_CLASSIC_VALUE)) <= 0);
    }
}
