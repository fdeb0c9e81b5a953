package org.aprstelemetry.heardlist;

import java.time.Instant;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.definitions.Readings;
import org.aprstelemetry.history.History;
import org.aprstelemetry.stations.Station;
import org.aprstelemetry.transmissions.Totals;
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
        @Nullable Readings telemetry,
        @Nullable Instant telemetryTime,
        @Nullable Totals totals) {

    static StationSummary of(Station station, History.@Nullable LastSample sample, @Nullable Totals totals) {

        return new StationSummary(
                station.name(),
                station.lastHeard(),
                station.isKilled() ? true : null,
                station.position().orElse(null),
                station.positionTime(),
                station.positionPacket().map(Packet::comment).orElse(null),
                station.statusPacket().map(Packet::status).orElse(null),
                station.weatherPacket().map(Packet::weather).orElse(null),
                sample == null ? null : sample.readings(),
                sample == null ? null : sample.time(),
                totals);
    }
}
