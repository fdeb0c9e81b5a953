package org.aprstelemetry.query.station;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.reading.HistoryRow;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * The latest value of one channel.
 *
 * @param key the channel's key
 * @param name the channel's name, as the station or its operator gave it
 * @param unit the unit of the value
 * @param value the scaled value
 * @param time when it was sent
 */
record LatestReading(String key, String name, @Nullable String unit, BigDecimal value, Instant time) {
    /** The values of a station's last sample, weather report, text and position, without those that are hidden or excluded. */
    static List<LatestReading> of(Station station, @Nullable Transmission sample, DefinitionTimeline timeline) {
        Map<Channel, LatestReading> found = new TreeMap<>();
        if (sample != null) {
            Instant time = Micros.toInstant(sample.time());
            HistoryRow.of(
                            station.key(),
                            sample,
                            ChannelScaling.NONE,
                            null,
                            channel -> channel.origin().isTelemetry())
                    .values()
                    .forEach(adding(found, timeline, time));
        }
        station.readings()
                .forEach(reading -> adding(found, timeline, station.readingsTime())
                        .accept(ChannelCatalogue.of(reading), reading.value()));
        station.weatherPacket()
                .map(Packet::weather)
                .ifPresent(weather -> ChannelCatalogue.forEach(
                        weather,
                        (channel, value) ->
                                adding(found, timeline, station.weatherTime()).accept(channel, decimal(value))));
        station.position().ifPresent(position -> {
            BiConsumer<Channel, @Nullable BigDecimal> add = adding(found, timeline, station.positionTime());
            add.accept(ChannelCatalogue.ALTITUDE, decimal(position.altitudeM()));
            add.accept(ChannelCatalogue.SPEED, decimal(position.speedKmh()));
        });
        found.keySet().removeIf(timeline.latest()::hides);
        return List.copyOf(found.values());
    }

    private static BiConsumer<Channel, @Nullable BigDecimal> adding(
            Map<Channel, LatestReading> found, DefinitionTimeline timeline, @Nullable Instant time) {
        return (channel, raw) -> {
            BigDecimal value =
                    raw == null || time == null ? null : timeline.at(time).value(channel, raw);
            if (value != null && time != null) {
                ChannelLabel label = timeline.at(time).label(channel);
                found.put(
                        channel,
                        new LatestReading(label.key(), label.name(), label.unit(), Decimals.shortest(value), time));
            }
        };
    }

    private static @Nullable BigDecimal decimal(@Nullable Double value) {
        return value == null ? null : BigDecimal.valueOf(value);
    }
}
