package org.aprstelemetry.storage.definition;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Reading;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.jspecify.annotations.Nullable;

/**
 * What a station's channels mean at one moment. Every value in every answer and event is made by {@link #value}. A list
 * is empty while its message is unknown.
 *
 * @param names the names of the five analog channels, then of the eight bits
 * @param bitSense the state in which each bit counts as set, with B1 lowest
 * @param channels the operator's overrides, by channel key
 * @param corrections those in force, oldest first
 */
public record ChannelScaling(
        List<String> names,
        List<String> units,
        List<Equation> equations,
        @Nullable Integer bitSense,
        String project,
        Map<String, ChannelOverride> channels,
        List<Correction> corrections) {
    public static final ChannelScaling NONE =
            new ChannelScaling(List.of(), List.of(), List.of(), null, "", Map.of(), List.of());

    private static final BigDecimal FULL_CIRCLE = BigDecimal.valueOf(360);

    public ChannelScaling with(Definition definition) {
        if (definition instanceof Definition.Names parm) {
            return new ChannelScaling(parm.names(), units, equations, bitSense, project, channels, corrections);
        }
        if (definition instanceof Definition.Units unit) {
            return new ChannelScaling(names, unit.units(), equations, bitSense, project, channels, corrections);
        }
        if (definition instanceof Definition.Equations eqns) {
            return new ChannelScaling(names, units, eqns.equations(), bitSense, project, channels, corrections);
        }
        Definition.BitSense bits = (Definition.BitSense) definition;
        return new ChannelScaling(names, units, equations, bits.sense(), bits.project(), channels, corrections);
    }

    public ChannelScaling with(List<Correction> inForce) {
        return new ChannelScaling(names, units, equations, bitSense, project, channels, inForce);
    }

    /** That of the channel's newest correction, or else of its definitions. Without either, a value stays as it is. */
    public Equation equation(Channel channel) {
        for (int i = corrections.size() - 1; i >= 0; i--) {
            Correction correction = corrections.get(i);
            if (correction.equation() != null && correction.channel().equals(channel)) {
                return correction.equation();
            }
        }
        return channel.index() < equations.size() ? equations.get(channel.index()) : Equation.IDENTITY;
    }

    public boolean hasEquation(Channel channel) {
        return channel.index() < equations.size() || !equation(channel).equals(Equation.IDENTITY);
    }

    /** The reading for a raw or decoded value, or null if it is excluded. */
    public @Nullable BigDecimal value(Channel channel, BigDecimal raw) {
        BigDecimal value = beforeExclusions(channel, raw);
        return excludesAny(channel, value, value) ? null : value;
    }

    /** The result has as many decimals as its equation gives, trailing zeros included. */
    public BigDecimal beforeExclusions(Channel channel, BigDecimal raw) {
        if (!hasEquation(channel)) {
            return raw;
        }
        BigDecimal value = equation(channel).exact(raw);
        return channel.isDirection()
                ? value.remainder(FULL_CIRCLE).add(FULL_CIRCLE).remainder(FULL_CIRCLE)
                : value;
    }

    /** Takes the least and the greatest of some scaled values. */
    public boolean excludesAny(Channel channel, BigDecimal min, BigDecimal max) {
        return !corrections.isEmpty()
                && corrections.stream().anyMatch(each -> each.channel().equals(channel) && each.excludesAny(min, max));
    }

    public boolean excludesAll(Channel channel, BigDecimal min, BigDecimal max) {
        return corrections.stream().anyMatch(each -> each.channel().equals(channel) && each.excludesAll(min, max));
    }

    /** Empty if the channel has none. */
    public String unit(Channel channel) {
        return channel.origin().isTelemetry() ? text(units, channel.index()) : channel.unit();
    }

    public ChannelLabel label(Channel channel) {
        boolean defined = channel.origin().isTelemetry();
        String name = defined
                ? text(names, channel.index())
                : requireNonNullElse(override(channel).name(), "");
        String unit = unit(channel);
        return new ChannelLabel(channel.key(), name.isEmpty() ? channel.name() : name, unit.isEmpty() ? null : unit);
    }

    public boolean hides(Channel channel) {
        return !channels.isEmpty() && override(channel).hides();
    }

    /** Returns the text readings by key, or null if none is left. */
    public @Nullable Map<String, BigDecimal> scale(List<Reading> readings) {
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        for (Reading reading : readings) {
            BigDecimal value = value(ChannelCatalogue.of(reading), reading.value());
            if (value != null) {
                values.put(reading.key(), Decimals.shortest(value));
            }
        }
        return values.isEmpty() ? null : values;
    }

    public List<Reading> withoutHidden(List<Reading> readings) {
        return readings.stream()
                .filter(reading -> !hides(ChannelCatalogue.of(reading)))
                .toList();
    }

    public Weather scale(Weather weather) {
        return corrections.isEmpty()
                ? weather
                : ChannelCatalogue.map(weather, (channel, decoded) -> value(channel, BigDecimal.valueOf(decoded)));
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
        if (equations.isEmpty() && corrections.isEmpty()) {
            return raw;
        }
        List<@Nullable BigDecimal> values = new ArrayList<>(raw.size());
        for (int channel = 0; channel < raw.size(); channel++) {
            BigDecimal sent = raw.get(channel);
            BigDecimal value = sent == null ? null : value(ChannelCatalogue.ANALOG.get(channel), sent);
            values.add(value == null ? null : Decimals.shortest(value));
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
            if ((differing >> bit & 1) == 0
                    && !name.isEmpty()
                    && value(ChannelCatalogue.BITS.get(bit), BigDecimal.valueOf(bits >> bit & 1)) != null) {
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
