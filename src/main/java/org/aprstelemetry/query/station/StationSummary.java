package org.aprstelemetry.query.station;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Antenna;
import org.aprstelemetry.codec.Device;
import org.aprstelemetry.codec.Frequency;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.model.Coordinates;
import org.aprstelemetry.model.EarthGeometry;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.model.symbol.SymbolKind;
import org.aprstelemetry.model.symbol.SymbolTable;
import org.aprstelemetry.query.reading.TelemetryTotals;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.aprstelemetry.storage.station.Station;
import org.jspecify.annotations.Nullable;

/**
 * The latest known state of a station.
 *
 * @param station a callsign, or the name of an object or item
 * @param lastHeard when the latest packet about it arrived
 * @param killed present when it is an object or item that was withdrawn
 * @param position its last position
 * @param positionTime when it sent that position; an unchanged beacon updates this only every few hours
 * @param kind the kind of its symbol
 * @param owner who sent that position, if it is an object or item
 * @param distanceKm how far it is from the point that near gave
 * @param comment the text that came with the position
 * @param status the latest status text
 * @param statusTime when it sent that status; an unchanged one updates this only every few hours
 * @param weather the latest weather report
 * @param weatherTime when it sent that report
 * @param telemetry the last sample of its history
 * @param telemetryTime the time of that sample
 * @param readings the latest readings from a comment or status, plus those of a position report in the hour before
 * @param readingsTime when those readings were sent
 * @param destination the destination address of its last packet
 * @param path the digipeaters and gateways that its last packet came by
 * @param device the radio, tracker or program that it uses
 * @param antenna its transmitter's power, its antenna and its range
 * @param frequency the voice frequency that it gives
 * @param hasReadings present when it has telemetry, weather or readings in text
 * @param latest the latest value of each channel that is not hidden; in a list only with latest=true
 * @param totals the totals of its whole telemetry history; only when a single station is requested
 */
public record StationSummary(
        String station,
        Instant lastHeard,
        @Nullable Boolean killed,
        @Nullable Position position,
        @Nullable Instant positionTime,
        @Nullable SymbolKind kind,
        @Nullable String owner,
        @Nullable Double distanceKm,
        @Nullable String comment,
        @Nullable String status,
        @Nullable Instant statusTime,
        @Nullable Weather weather,
        @Nullable Instant weatherTime,
        @Nullable ScaledTelemetry telemetry,
        @Nullable Instant telemetryTime,
        @Nullable Map<String, BigDecimal> readings,
        @Nullable Instant readingsTime,
        @Nullable String destination,
        @Nullable List<String> path,
        @Nullable Device device,
        @Nullable Antenna antenna,
        @Nullable Frequency frequency,
        @Nullable Boolean hasReadings,
        @Nullable List<LatestReading> latest,
        @Nullable TelemetryTotals totals) {

    static StationSummary of(
            Station station,
            StationDetails details,
            @Nullable Coordinates near,
            @Nullable Transmission sample,
            DefinitionTimeline timeline,
            boolean withLatest,
            @Nullable TelemetryTotals totals) {
        Instant sampleTime = sample == null ? null : Micros.toInstant(sample.time());
        Telemetry telemetry = sample == null ? null : sample.content().telemetry();
        Map<String, BigDecimal> readings = timeline.at(requireNonNullElse(station.readingsTime(), station.lastHeard()))
                .scale(timeline.latest().withoutHidden(station.readings()));

        Position position = station.position().orElse(null);
        Header header = details.header();
        return new StationSummary(
                station.name(),
                station.lastHeard(),
                station.isKilled() ? true : null,
                position,
                station.positionTime(),
                position == null ? null : SymbolTable.kindOf(position.symbol()),
                station.positionPacket().map(StationKey::ownerOf).orElse(null),
                position == null || near == null
                        ? null
                        : Math.rint(EarthGeometry.metres(
                                        near.latitude(), near.longitude(), position.latitude(), position.longitude()))
                                / 1000,
                station.positionPacket().map(Packet::comment).orElse(null),
                station.statusPacket().map(Packet::status).orElse(null),
                station.statusTime(),
                station.weatherPacket()
                        .map(Packet::weather)
                        .map(weather -> timeline.at(requireNonNull(station.weatherTime()))
                                .scale(weather))
                        .orElse(null),
                station.weatherTime(),
                telemetry == null || sampleTime == null
                        ? null
                        : timeline.at(sampleTime).scale(telemetry),
                sampleTime,
                readings,
                readings == null ? null : station.readingsTime(),
                header == null ? null : header.destination(),
                header == null ? null : header.path(),
                details.device(),
                details.antenna(),
                details.frequency(),
                station.hasReadings() ? true : null,
                withLatest ? LatestReading.of(station, sample, timeline) : null,
                totals);
    }
}
