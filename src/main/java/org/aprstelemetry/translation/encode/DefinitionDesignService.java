package org.aprstelemetry.translation.encode;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.storage.definition.EquationParser;
import org.aprstelemetry.translation.encode.DesignRequest.BitRequest;
import org.aprstelemetry.translation.encode.DesignRequest.ChannelRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Turns a description of a station's channels into its four definition messages. */
@Service
final class DefinitionDesignService {
    private final CodecLimits limits;

    DefinitionDesignService(LimitsProperties limits) {
        this.limits = limits.codec();
    }

    DesignResult design(DesignRequest request) {
        String station = PacketEncoder.callsign("station", request.station());
        List<ChannelRequest> channels = checkedList("channels", request.channels(), 1, Telemetry.ANALOG_CHANNELS);
        List<BitRequest> bits = checkedList("bits", requireNonNullElse(request.bits(), List.of()), 0, Telemetry.BITS);
        List<Equation> equations = equations(channels);
        List<String> names = join(
                labels("channels[%s].name", channels, ChannelRequest::name),
                labels("bits[%s].name", bits, BitRequest::name));
        List<String> units = join(
                labels("channels[%s].unit", channels, ChannelRequest::unit),
                labels("bits[%s].label", bits, BitRequest::label));
        Header header = new Header(station, EncodeRequest.DEFAULT_DESTINATION, "");
        List<String> packets = Stream.of(
                        new Definition.Names(names),
                        new Definition.Units(units),
                        new Definition.Equations(equations),
                        new Definition.BitSense(sense(bits), checkedText("project", request.project(), "|~{")))
                .map(definition -> RawText.of(PacketEncoder.definition(header, station, definition)))
                .toList();
        return new DesignResult(
                packets,
                equations.stream().map(Equation::coefficients).toList(),
                equations.stream().map(DefinitionDesignService::coarsestStep).toList(),
                equations.stream()
                        .map(EquationInverter::allReadings)
                        .map(values -> List.of(Collections.min(values), Collections.max(values)))
                        .toList());
    }

    /**
     * Returns the most precise equations that fit in one message. If none fit, it returns the shortest ones, and the
     * encoder rejects them with an error that shows their text.
     */
    private List<Equation> equations(List<ChannelRequest> channels) {
        List<Equation> equations = List.of();
        for (BigDecimal tolerance : EquationDesigner.TOLERANCES) {
            equations = IntStream.range(0, channels.size())
                    .mapToObj(i -> equation("channels[" + i + "]", channels.get(i), tolerance))
                    .toList();
            if (new Definition.Equations(equations).text().length() <= PacketEncoder.LONGEST_MESSAGE) {
                break;
            }
        }
        return equations;
    }

    private Equation equation(String field, ChannelRequest channel, BigDecimal tolerance) {
        if (channel.equation() != null) {
            if (channel.min() != null || channel.max() != null) {
                throw new InvalidFieldException(
                        field + ".equation", channel.equation(), "left out when min or max is given");
            }
            return EquationParser.equation(field + ".equation", channel.equation(), limits);
        }
        BigDecimal min = limits.check(
                field + ".min",
                InvalidFieldException.require(field + ".min", channel.min(), "a number, unless an equation is given"));
        BigDecimal max = limits.check(field + ".max", channel.max());
        if (max.compareTo(min) <= 0) {
            throw new InvalidFieldException(field + ".max", max, "greater than min, which is " + min);
        }
        Equation designed = EquationDesigner.design(min, max, tolerance);
        return EquationParser.equation(field + "'s equation", designed.coefficients(), limits);
    }

    private static BigDecimal coarsestStep(Equation equation) {
        IntFunction<BigDecimal> step = raw -> equation.apply(BigDecimal.valueOf(raw))
                .subtract(equation.apply(BigDecimal.valueOf(raw - 1L)))
                .abs();
        return Decimals.shortest(step.apply(1).max(step.apply(Telemetry.MAX_BASE91)));
    }

    /** Lists the analog labels and then the bit labels, which always start at the sixth field. */
    private static List<String> join(List<String> analog, List<String> bits) {
        List<String> labels = new ArrayList<>(analog);
        labels.addAll(Collections.nCopies(Telemetry.ANALOG_CHANNELS - analog.size(), ""));
        labels.addAll(bits);
        while (!labels.isEmpty() && labels.get(labels.size() - 1).isEmpty()) {
            labels.remove(labels.size() - 1);
        }
        return labels;
    }

    private static <T> List<String> labels(String fieldFormat, List<T> items, Function<T, @Nullable String> label) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> checkedText(fieldFormat.formatted(i), label.apply(items.get(i)), ",|~{"))
                .toList();
    }

    private static int sense(List<BitRequest> bits) {
        int sense = 0xFF;
        for (int bit = 0; bit < bits.size(); bit++) {
            Object given = requireNonNullElse(bits.get(bit).sense(), 1);
            sense ^= switch (given.toString()) {
                case "1", "true" -> 0;
                case "0", "false" -> 1 << bit;
                default -> throw new InvalidFieldException("bits[" + bit + "].sense", given, "0 or 1");
            };
        }
        return sense;
    }

    private static String checkedText(String field, @Nullable String text, String forbidden) {
        if (text != null && text.chars().anyMatch(c -> Character.isISOControl(c) || forbidden.indexOf(c) >= 0)) {
            throw new InvalidFieldException(field, text, "one line without any of " + forbidden);
        }
        return text == null ? "" : text.trim();
    }

    private static <T> List<T> checkedList(String field, @Nullable List<@Nullable T> items, int min, int max) {
        if (items == null || items.size() < min || items.size() > max) {
            throw new InvalidFieldException(
                    field, items == null ? null : "a list of " + items.size(), "a list of " + min + " to " + max);
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> InvalidFieldException.require(field + "[" + i + "]", items.get(i), "an object"))
                .toList();
    }
}
