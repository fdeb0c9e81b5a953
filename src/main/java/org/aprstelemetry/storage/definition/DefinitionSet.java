package org.aprstelemetry.storage.definition;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Bits;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.jspecify.annotations.Nullable;

/**
 * What a station's telemetry means. A part that is not known is left out. In an operator's own, a null in a list
 * leaves that channel to what is heard on air.
 *
 * @param names the names of the five analog channels, then of the eight bits
 * @param units the units of the five analog channels, then the labels of the eight bits
 * @param equations a, b and c of each analog channel, for a*v*v + b*v + c
 * @param bitSense the state in which each bit counts as set, as eight digits with B1 first
 * @param project the project's title
 * @param channels an operator's settings by channel key: names for non-telemetry channels, and channels to hide
 */
public record DefinitionSet(
        @Nullable List<@Nullable String> names,
        @Nullable List<@Nullable String> units,
        @Nullable List<@Nullable List<BigDecimal>> equations,
        @Nullable String bitSense,
        @Nullable String project,
        @Nullable Map<String, ChannelOverride> channels) {

    /** A correction's equation stands in the place of the one that it replaces. */
    public static DefinitionSet of(ChannelScaling scaling) {
        int scaled = ChannelCatalogue.ANALOG.stream()
                .filter(scaling::hasEquation)
                .mapToInt(channel -> channel.index() + 1)
                .max()
                .orElse(0);
        Integer sense = scaling.bitSense();
        return new DefinitionSet(
                orNull(scaling.names()),
                orNull(scaling.units()),
                orNull(ChannelCatalogue.ANALOG.stream()
                        .limit(scaled)
                        .map(channel -> scaling.equation(channel).coefficients())
                        .toList()),
                sense == null ? null : Bits.text(sense),
                scaling.project().isEmpty() ? null : scaling.project(),
                scaling.channels().isEmpty() ? null : scaling.channels());
    }

    public static DefinitionSet of(Definition definition) {
        return of(ChannelScaling.NONE.with(definition));
    }

    /** Warns of the channels that a list is too short for, and that so lose what is heard on air. */
    public List<Notice> warningsOver(List<DefinitionTimeline.Version> versions) {
        Collection<ChannelScaling> heard = DefinitionTimeline.of(versions, null, List.of())
                .during(TimeRange.ALL)
                .values();
        return Stream.of(
                        tooShort(
                                "equations",
                                equations,
                                "unscaled",
                                heard,
                                (air, channel) -> !air.equation(channel).equals(Equation.IDENTITY)),
                        tooShort(
                                "names",
                                names,
                                "unnamed",
                                heard,
                                (air, channel) -> !air.label(channel).name().equals(channel.name())),
                        tooShort(
                                "units",
                                units,
                                "without a unit",
                                heard,
                                (air, channel) -> !air.unit(channel).isEmpty()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Applies these definitions on top of the heard ones, which fill in whatever is null here. */
    ChannelScaling applyOver(ChannelScaling heard) {
        return new ChannelScaling(
                overlay(names, name -> name, heard.names(), ""),
                overlay(units, unit -> unit, heard.units(), ""),
                overlay(
                        equations,
                        abc -> EquationParser.equation("equations", abc, CodecLimits.NONE),
                        heard.equations(),
                        Equation.IDENTITY),
                bitSense == null ? heard.bitSense() : Integer.valueOf(Bits.parse("bitSense", bitSense)),
                requireNonNullElse(project, heard.project()),
                requireNonNullElse(channels, Map.of()),
                heard.corrections());
    }

    private static <G, T> List<T> overlay(
            @Nullable List<@Nullable G> own, Function<G, T> parser, List<T> heard, T unknown) {
        if (own == null) {
            return heard;
        }
        int length = own.size();
        while (length > heard.size() && own.get(length - 1) == null) {
            length--;
        }
        List<T> merged = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            G given = own.get(i);
            merged.add(given != null ? parser.apply(given) : i < heard.size() ? heard.get(i) : unknown);
        }
        return merged;
    }

    private static Optional<Notice> tooShort(
            String field,
            @Nullable List<?> own,
            String effect,
            Collection<ChannelScaling> heard,
            BiPredicate<ChannelScaling, Channel> isDefined) {
        String lost = ChannelCatalogue.ALL.stream()
                .filter(channel -> channel.origin().isTelemetry() && own != null && channel.index() >= own.size())
                .filter(channel -> heard.stream().anyMatch(air -> isDefined.test(air, channel)))
                .map(Channel::key)
                .collect(joining(", "));
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(new Notice(
                        "definitions-cut-short",
                        "The list " + field + " ends early, which leaves " + lost + " " + effect
                                + ". Give null for each channel that should keep what is heard on air"));
    }

    private static <T> @Nullable List<@Nullable T> orNull(List<T> list) {
        return list.isEmpty() ? null : Collections.<@Nullable T>unmodifiableList(list);
    }
}
