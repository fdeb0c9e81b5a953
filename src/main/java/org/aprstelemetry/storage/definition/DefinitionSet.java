package org.aprstelemetry.storage.definition;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Bits;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Equation;
import org.jspecify.annotations.Nullable;

/**
 * What a station's telemetry means. A part that is not known is left out.
 *
 * @param names the names of the five analog channels, then of the eight bits
 * @param units the units of the five analog channels, then the labels of the eight bits
 * @param equations a, b and c of each analog channel, for a*v*v + b*v + c
 * @param bitSense the state in which each bit counts as set, as eight digits with B1 first
 * @param project the project's title
 * @param channels an operator's settings by channel key: names for non-telemetry channels, and channels to hide
 */
public record DefinitionSet(
        @Nullable List<String> names,
        @Nullable List<String> units,
        @Nullable List<List<BigDecimal>> equations,
        @Nullable String bitSense,
        @Nullable String project,
        @Nullable Map<String, ChannelOverride> channels) {

    public static DefinitionSet of(ChannelScaling scaling) {
        Integer sense = scaling.bitSense();
        return new DefinitionSet(
                orNull(scaling.names()),
                orNull(scaling.units()),
                orNull(scaling.equations().stream().map(Equation::coefficients).toList()),
                sense == null ? null : Bits.text(sense),
                scaling.project().isEmpty() ? null : scaling.project(),
                scaling.channels().isEmpty() ? null : scaling.channels());
    }

    public static DefinitionSet of(Definition definition) {
        return of(ChannelScaling.NONE.with(definition));
    }

    /** Applies these definitions on top of the heard ones, which fill in the parts that are null here. */
    ChannelScaling applyOver(ChannelScaling heard) {
        return new ChannelScaling(
                requireNonNullElse(names, heard.names()),
                requireNonNullElse(units, heard.units()),
                equations == null
                        ? heard.equations()
                        : EquationParser.equations("equations", equations, CodecLimits.NONE),
                bitSense == null ? heard.bitSense() : Integer.valueOf(Bits.parse("bitSense", bitSense)),
                requireNonNullElse(project, heard.project()),
                requireNonNullElse(channels, Map.of()));
    }

    private static <T> @Nullable List<T> orNull(List<T> list) {
        return list.isEmpty() ? null : list;
    }
}
