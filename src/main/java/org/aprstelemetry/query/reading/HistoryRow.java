package org.aprstelemetry.query.reading;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.order.PacketContent;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/**
 * What one transmission measured.
 * @param station the key of the station that sent it
 * @param scaling the definitions and corrections that apply to the transmission
 * @param climbMs the rate since the fix before, without corrections
 * @param values each channel's value, with as many decimals as its equation gives, trailing zeros included
 */
public record HistoryRow(
        String station,
        Transmission transmission,
        ChannelScaling scaling,
        @Nullable Double climbMs,
        NavigableMap<Channel, BigDecimal> values) {

    /** Builds a row of the wanted channels. The climb rate is passed in because it depends on the previous fix. */
    public static HistoryRow of(
            String station,
            Transmission transmission,
            ChannelScaling scaling,
            @Nullable Double climbMs,
            Predicate<Channel> wanted) {
        NavigableMap<Channel, BigDecimal> values = new TreeMap<>();
        BiConsumer<Channel, BigDecimal> put = (channel, raw) -> {
            BigDecimal value = wanted.test(channel) ? scaling.value(channel, raw) : null;
            if (value != null) {
                values.put(channel, value);
            }
        };
        BiConsumer<Channel, @Nullable Double> putIfSent = (channel, value) -> {
            if (value != null && wanted.test(channel)) {
                put.accept(channel, BigDecimal.valueOf(value));
            }
        };
        PacketContent content = transmission.content();
        if (content.telemetry() != null) {
            forEach(content.telemetry(), put);
        }
        content.readings().forEach(reading -> put.accept(ChannelCatalogue.of(reading), reading.value()));
        if (content.weather() != null) {
            ChannelCatalogue.forEach(content.weather(), putIfSent);
        }
        if (content.fix() != null) {
            putIfSent.accept(ChannelCatalogue.ALTITUDE, content.fix().altitudeM());
            putIfSent.accept(ChannelCatalogue.SPEED, content.fix().speedKmh());
        }
        putIfSent.accept(ChannelCatalogue.CLIMB, climbMs);
        return new HistoryRow(station, transmission, scaling, climbMs, values);
    }

    public HistoryRow without(Predicate<Channel> unwanted) {
        NavigableMap<Channel, BigDecimal> kept = new TreeMap<>(values);
        kept.keySet().removeIf(unwanted);
        return new HistoryRow(station, transmission, scaling, climbMs, kept);
    }

    public Instant time() {
        return Micros.toInstant(transmission.time());
    }

    /** A coordinate of the place that it was sent from, if its packet said. */
    @Nullable
    BigDecimal coordinate(ToDoubleFunction<Position> getter) {
        Position fix = transmission.content().fix();
        return fix == null ? null : BigDecimal.valueOf(getter.applyAsDouble(fix));
    }

    /** Returns the values as the API shows them: by channel key, and without trailing zeros. */
    public Map<String, BigDecimal> valuesByKey() {
        Map<String, BigDecimal> keyed = new LinkedHashMap<>();
        values.forEach((channel, value) -> keyed.put(channel.key(), Decimals.shortest(value)));
        return keyed;
    }

    /** Returns the time range of the rows. For no rows it is the end of time, where the latest definitions apply. */
    public static TimeRange extent(List<HistoryRow> rows) {
        return rows.isEmpty()
                ? TimeRange.END
                : TimeRange.at(rows.get(0).time())
                        .span(TimeRange.at(rows.get(rows.size() - 1).time()));
    }

    private static void forEach(Telemetry telemetry, BiConsumer<Channel, BigDecimal> reader) {
        for (int channel = 0; channel < telemetry.raw().size(); channel++) {
            BigDecimal raw = telemetry.raw().get(channel);
            if (raw != null) {
                reader.accept(ChannelCatalogue.ANALOG.get(channel), raw);
            }
        }
        Integer bits = telemetry.bits();
        for (int bit = 0; bits != null && bit < Telemetry.BITS; bit++) {
            reader.accept(ChannelCatalogue.BITS.get(bit), BigDecimal.valueOf(bits >> bit & 1));
        }
    }
}
