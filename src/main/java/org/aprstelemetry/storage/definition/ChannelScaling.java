package org.aprstelemetry.storage.definition;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Reading;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.jspecify.annotations.Nullable;

/**
 * The definitions that apply to a station at one moment. A list is empty while its message is unknown.
 *
 * @param names the names of the five analog channels, then of the eight bits
 * @param bitSense the state in which each bit counts as set, with B1 lowest
 * @param channels the operator's overrides, by channel key
 */
public record ChannelScaling(
        List<String> names,
        List<String> units,
        List<Equation> equations,
        @Nullable Integer bitSense,
        String project,
        Map<String, ChannelOverride> channels) {
    public static final ChannelScaling NONE = new ChannelScaling(List.of(), List.of(), List.of(), null, "", Map.of());

    public ChannelScaling with(Definition definition) {
        if (definition instanceof Definition.Names parm) {
            return new ChannelScaling(parm.names(), units, equations, bitSense, project, channels);
        }
        if (definition instanceof Definition.Units unit) {
            return new ChannelScaling(names, unit.units(), equations, bitSense, project, channels);
        }
        if (definition instanceof Definition.Equations eqns) {
            return new ChannelScaling(names, units, eqns.equations(), bitSense, project, channels);
        }
        Definition.BitSense bits = (Definition.BitSense) definition;
        return new ChannelScaling(names, units, equations, bits.sense(), bits.project(), channels);
    }

    public Equation equation(int channel) {
        return channel < equations.size() ? equations.get(channel) : Equation.IDENTITY;
    }

    public ChannelLabel label(Channel channel) {
        boolean defined = channel.origin().isTelemetry();
        String name = defined
                ? text(names, channel.index())
                : requireNonNullElse(override(channel).name(), "");
        String unit = defined ? text(units, channel.index()) : channel.unit();
        return new ChannelLabel(channel.key(), name.isEmpty() ? channel.name() : name, unit.isEmpty() ? null : unit);
    }

    public boolean hides(Channel channel) {
        return !channels.isEmpty() && override(channel).hides();
    }

    /** Returns the text readings that are not hidden, by key, or null if there are none. */
    public @Nullable Map<String, BigDecimal> visibleReadings(List<Reading> readings) {
        List<Reading> shown = readings.stream()
                .filter(reading -> !hides(ChannelCatalogue.of(reading)))
                .toList();
        return shown.isEmpty() ? null : Reading.byKey(shown);
    }

    public ScaledTelemetry scale(Telemetry telemetry) {
        int channels = telemetry.raw().size();
        return new ScaledTelemetry(
                telemetry.format(),
                telemetry.sequence(),
                telemetry.raw(),
                values(telemetry.raw()),
                first(channels, names),
                first(channels, units),
                telemetry.bitsText(),
                flags(telemetry.bits()));
    }

    private List<@Nullable BigDecimal> values(List<@Nullable BigDecimal> raw) {
        if (equations.isEmpty()) {
            return raw;
        }
        List<@Nullable BigDecimal> values = new ArrayList<>(raw.size());
        for (int channel = 0; channel < raw.size(); channel++) {
            BigDecimal value = raw.get(channel);
            values.add(value == null ? null : equation(channel).apply(value));
        }
        return values;
    }

    /** Without a {@code BITS.} message, a bit is set when it is 1. */
    private @Nullable List<String> flags(@Nullable Integer bits) {
        if (bits == null || names.size() <= Telemetry.ANALOG_CHANNELS) {
            return null;
        }
        int differing = bits ^ requireNonNullElse(bitSense, 0xFF);
        List<String> flags = new ArrayList<>();
        for (int bit = 0; Telemetry.ANALOG_CHANNELS + bit < names.size(); bit++) {
            String name = names.get(Telemetry.ANALOG_CHANNELS + bit);
            if ((differing >> bit & 1) == 0 && !name.isEmpty()) {
                flags.add(name);
            }
        }
        return flags;
    }

    private static @Nullable List<String> first(int count, List<String> labels) {
        return labels.isEmpty() ? null : labels.subList(0, Math.min(count, labels.size()));
    }

    private ChannelOverride override(Channel channel) {
        return channels.getOrDefault(channel.key(), ChannelOverride.NONE);
    }

    private static String text(List<String> labels, int index) {
        return index < labels.size() ? labels.get(index) : "";
    }
}
