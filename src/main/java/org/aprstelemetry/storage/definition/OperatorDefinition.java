package org.aprstelemetry.storage.definition;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Bits;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.jspecify.annotations.Nullable;

/** The definitions that an operator has set for a station. Where a part or a channel is null, the one heard on air applies. */
@Entity
final class OperatorDefinition {
    private static final int LONGEST_TEXT = 200;

    @Id
    private String station;

    private @Nullable List<@Nullable String> names;
    private @Nullable List<@Nullable String> units;
    private @Nullable String equations;

    /** The channels whose place in {@code equations} is only filled, since a message cannot skip one. */
    private @Nullable List<Integer> heardEquations;

    private @Nullable String bitSense;
    private @Nullable String project;

    /** Each entry has the form {@code key=name}. */
    private @Nullable List<String> channelNames;

    private @Nullable List<String> hiddenChannels;

    OperatorDefinition() {}

    /** Validates the definitions, and throws an exception that names the invalid field. */
    OperatorDefinition(String station, DefinitionSet given, CodecLimits limits) {
        if (given.equals(DefinitionSet.of(ChannelScaling.NONE))) {
            throw new InvalidFieldException(
                    "The body",
                    "{}",
                    "an object with names, units, equations, bitSense, project or channels; DELETE removes them");
        }
        this.station = station;
        this.names = given.names() == null ? null : checkLabels("names", given.names());
        this.units = given.units() == null ? null : checkLabels("units", given.units());
        if (given.equations() != null) {
            setEquations(given.equations(), limits);
        }
        this.bitSense = given.bitSense() == null ? null : Bits.text(Bits.parse("bitSense", given.bitSense()));
        this.project = given.project() == null ? null : checkText("project", given.project());
        requireNonNullElse(given.channels(), Map.<String, ChannelOverride>of()).forEach(this::addOverride);
    }

    String station() {
        return station;
    }

    DefinitionSet definitions() {
        return new DefinitionSet(
                names, units, equations == null ? null : coefficients(equations), bitSense, project, overrides());
    }

    private void setEquations(List<@Nullable List<BigDecimal>> given, CodecLimits limits) {
        List<List<BigDecimal>> filled = given.stream()
                .map(abc -> requireNonNullElse(abc, Equation.IDENTITY.coefficients()))
                .toList();
        equations = new Definition.Equations(EquationParser.equations("equations", filled, limits)).text();
        heardEquations = IntStream.range(0, given.size())
                .filter(channel -> given.get(channel) == null)
                .boxed()
                .toList();
    }

    private List<@Nullable List<BigDecimal>> coefficients(String message) {
        List<@Nullable List<BigDecimal>> own = new ArrayList<>();
        for (Equation equation :
                ChannelScaling.NONE.with(Definition.parse(message)).equations()) {
            own.add(heardEquations != null && heardEquations.contains(own.size()) ? null : equation.coefficients());
        }
        return own;
    }

    private void addOverride(String key, @Nullable ChannelOverride override) {
        Channel channel = ChannelCatalogue.parse("channels", key);
        if (override == null) {
            throw new InvalidFieldException("channels." + key, null, "an object with name or hidden");
        }
        if (override.name() != null) {
            String field = "channels." + key + ".name";
            if (channel.origin().isTelemetry()) {
                throw new InvalidFieldException(field, override.name(), "left out, since names has those of telemetry");
            }
            channelNames = append(channelNames, key + "=" + checkText(field, override.name()));
        }
        hiddenChannels = override.hides() ? append(hiddenChannels, key) : hiddenChannels;
    }

    private @Nullable Map<String, ChannelOverride> overrides() {
        Map<String, ChannelOverride> overrides = new TreeMap<>();
        for (String named : requireNonNullElse(channelNames, List.<String>of())) {
            int equals = named.indexOf('=');
            overrides.put(named.substring(0, equals), new ChannelOverride(named.substring(equals + 1), null));
        }
        for (String key : requireNonNullElse(hiddenChannels, List.<String>of())) {
            String name = overrides.getOrDefault(key, ChannelOverride.NONE).name();
            overrides.put(key, new ChannelOverride(name, true));
        }
        return overrides.isEmpty() ? null : overrides;
    }

    private static List<String> append(@Nullable List<String> texts, String text) {
        return Stream.concat(Stream.ofNullable(texts).flatMap(List::stream), Stream.of(text))
                .toList();
    }

    private static List<@Nullable String> checkLabels(String field, List<@Nullable String> labels) {
        if (labels.size() > Telemetry.ANALOG_CHANNELS + Telemetry.BITS) {
            throw new InvalidFieldException(
                    field, labels, "at most 13 texts: five for the analog channels, then eight for the bits");
        }
        IntStream.range(0, labels.size())
                .filter(i -> labels.get(i) != null)
                .forEach(i -> checkText(field + "[" + i + "]", labels.get(i)));
        return labels;
    }

    private static String checkText(String field, @Nullable String text) {
        if (text == null || text.length() > LONGEST_TEXT || text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidFieldException(
                    field, text, "one line of at most " + LONGEST_TEXT + " characters, which may be empty");
        }
        return text;
    }
}
