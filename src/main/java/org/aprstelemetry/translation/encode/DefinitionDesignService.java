package org.aprstelemetry.translation.encode;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.PacketEncoder;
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
    /** By how many steps rounding may move a reading, tried in order until the equations fit one message. */
    private static final List<Double> ROUNDINGS = List.of(0.0, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0);

    private final CodecLimits limits;

    DefinitionDesignService(LimitsProperties limits) {
        this.limits = limits.codec();
    }

    TrackerDesign design(DesignRequest request) {
        String station = PacketEncoder.callsign("station", request.station());
        List<ChannelRequest> channels = checkedList("channels", request.channels(), 1, Telemetry.ANALOG_CHANNELS);
        List<BitRequest> bits = checkedList("bits", requireNonNullElse(request.bits(), List.of()), 0, Telemetry.BITS);
        List<ChannelDesign> designs = IntStream.range(0, channels.size())
                .mapToObj(i -> new ChannelDesignParser("channels[" + i + "]", limits).parse(channels.get(i)))
                .toList();
        List<Equation> equations = equations(designs);
        IntStream.range(0, equations.size())
                .forEach(i -> EquationParser.equation(
                        "channels[" + i + "]'s equation", equations.get(i).coefficients(), limits));
        List<String> channelUnits = labels("channels[%s].unit", channels, ChannelRequest::unit);
        List<String> channelNames = labels("channels[%s].name", channels, ChannelRequest::name);
        List<String> bitNames = labels("bits[%s].name", bits, BitRequest::name);
        List<String> names = join(channelNames, bitNames);
        List<String> units = join(channelUnits, labels("bits[%s].label", bits, BitRequest::label));
        Header header = new Header(station, EncodeRequest.DEFAULT_DESTINATION, "");
        List<byte[]> packets = Stream.of(
                        new Definition.Names(names),
                        new Definition.Units(units),
                        new Definition.Equations(equations),
                        new Definition.BitSense(sense(bits), checkedText("project", request.project(), "|~{")))
                .map(definition -> PacketEncoder.definition(header, station, definition))
                .toList();
        List<TrackerDesign.DesignedChannel> designed = IntStream.range(0, designs.size())
                .mapToObj(i -> new TrackerDesign.DesignedChannel(
                        channelNames.get(i), channelUnits.get(i), designs.get(i), equations.get(i)))
                .toList();
        return new TrackerDesign(
                station,
                designed,
                bitNames,
                packets,
                IntStream.range(0, designed.size())
                        .boxed()
                        .flatMap(i -> DesignWarnings.of(i + 1, channels.get(i), designed.get(i)))
                        .toList());
    }

    /**
     * Returns the most precise equations that fit in one message. If none fit, it returns the shortest ones, and the
     * encoder rejects them with an error that shows their text.
     */
    private static List<Equation> equations(List<ChannelDesign> designs) {
        List<Equation> equations = List.of();
        for (double steps : ROUNDINGS) {
            for (BigDecimal tolerance : EquationDesigner.TOLERANCES) {
                List<Equation> before = equations;
                boolean isRounded = tolerance.compareTo(EquationDesigner.TOLERANCES.get(0)) != 0;
                equations = IntStream.range(0, designs.size())
                        .mapToObj(i -> isRounded && designs.get(i) instanceof ChannelDesign.ByCounts
                                ? before.get(i)
                                : designs.get(i).equation(tolerance, steps))
                        .toList();
                if (fits(equations)) {
                    return steps == 0 ? equations : refined(designs, equations);
                }
            }
        }
        return equations;
    }

    /** All were rounded alike, which may leave room to give some their digits back. */
    private static List<Equation> refined(List<ChannelDesign> designs, List<Equation> rounded) {
        List<Equation> equations = new ArrayList<>(rounded);
        for (int i = 0; i < designs.size(); i++) {
            for (double steps : ROUNDINGS) {
                equations.set(i, designs.get(i).equation(EquationDesigner.TOLERANCES.get(0), steps));
                if (fits(equations)) {
                    break;
                }
                equations.set(i, rounded.get(i));
            }
        }
        return equations;
    }

    private static boolean fits(List<Equation> equations) {
        return new Definition.Equations(equations).text().length() <= PacketEncoder.LONGEST_MESSAGE;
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
