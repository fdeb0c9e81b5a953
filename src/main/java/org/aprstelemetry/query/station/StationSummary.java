package org.aprstelemetry.query.station;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.reading.TelemetryTotals;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * The latest that is known of a station.
 *
 * @param station a callsign, or the name of an object or item
 * @param lastHeard when the latest packet about it arrived
 * @param killed present when it is an object or item that was withdrawn
 * @param position where it was last
 * @param positionTime when it sent that position; an unchanged beacon renews this only every few hours
 * @param comment the text that came with the position
 * @param status the latest status text
 * @param weather the latest weather report
 * @param telemetry the last sample of its history
 * @param telemetryTime the time of that sample
 * @param readings those of the latest comment or status that had any, completed by those of a position in the hour before
 * @param readingsTime when that was sent
 * @param totals figures of its whole history; only when one station is asked for
 */
record StationSummary(
        String station,
        Instant lastHeard,
        @Nullable Boolean killed,
        @Nullable Position position,
        @Nullable Instant positionTime,
        @Nullable String comment,
        @Nullable String status,
        @Nullable Weather weather,
        @Nullable ScaledTelemetry telemetry,
        @Nullable Instant telemetryTime,
        @Nullable Map<String, BigDecimal> readings,
        @Nullable Instant readingsTime,
        @Nullable TelemetryTotals totals) {

    static StationSummary of(
            Station station,
            @Nullable Transmission sample,
            DefinitionTimeline timeline,
            @Nullable TelemetryTotals totals) {
        Instant sampled = sample == null ? null : Micros.toInstant(sample.time());
        Telemetry telemetry = sample == null ? null : sample.content().telemetry();
        Map<String, BigDecimal> readings = timeline.latest().shown(station.readings());

        return new StationSummary(
                station.name(),
                station.lastHeard(),
                station.isKilled() ? true : null,
                station.position().orElse(null),
                station.positionTime(),
                station.positionPacket().map(Packet::comment).orElse(null),
                station.statusPacket().map(Packet::status).orElse(null),
                station.weatherPacket().map(Packet::weather).orElse(null),
                telemetry == null || sampled == null
                        ? null
                        : timeline.at(sampled).read(telemetry),
                sampled,
                readings,
                readings == null ? null : station.readingsTime(),
                totals);
    }
}
