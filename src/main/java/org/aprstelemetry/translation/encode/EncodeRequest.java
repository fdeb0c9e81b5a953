package org.aprstelemetry.translation.encode;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.PositionReport;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.Weather;
import org.jspecify.annotations.Nullable;

/**
 * What to encode. Telemetry alone gives a Base91 block. Add a source and a position to get a whole packet too.
 * A status, or weather without a position, is a packet of its own.
 *
 * @param source the sender's callsign
 * @param destination the destination address, APZ001 by default; Mic-E puts the latitude there
 * @param path the digipeater path, such as WIDE2-1
 * @param position where the station is
 * @param comment the operator's text
 * @param telemetry the readings
 * @param timestamp DDHHMMz, DDHHMM/ or HHMMSSh, for a position, an object or a status; an object has the present by default
 * @param weather a weather report; each value is rounded to the unit that APRS sends it in
 * @param status the text of a status
 * @param object makes the position that of an object
 */
record EncodeRequest(
        @Nullable String source,
        @Nullable String destination,
        @Nullable List<String> path,
        @Nullable PositionRequest position,
        @Nullable String comment,
        @Nullable TelemetryRequest telemetry,
        @Nullable String timestamp,
        @Nullable Weather weather,
        @Nullable String status,
        @Nullable ObjectRequest object) {

    /** APZ is the prefix for experimental software. */
    static final String DEFAULT_DESTINATION = "APZ001";

    /**
     * An object to encode.
     *
     * @param name up to nine characters
     * @param killed true withdraws it
     */
    record ObjectRequest(@Nullable String name, @Nullable Boolean killed) {}

    /**
     * A position to encode.
     *
     * @param format uncompressed by default
     * @param latitude degrees north
     * @param longitude degrees east
     * @param symbol the table or overlay character, then the symbol code; by default //, which is a dot, and /_ with weather
     * @param courseDeg degrees clockwise from north
     * @param speedKmh speed over ground in km/h
     * @param altitudeM metres above sea level
     * @param ambiguity how many trailing digits to withhold, 0 to 4
     * @param phg the four digits of power, height, gain and directivity
     * @param timestamp DDHHMMz, DDHHMM/ or HHMMSSh
     * @param dao whether to add a !DAO!, for a precision of about 0.2 m
     * @param typeCode the Mic-E type code, such as |3
     * @param messaging whether the station can receive messages
     */
    record PositionRequest(
            Position.@Nullable Format format,
            @Nullable Double latitude,
            @Nullable Double longitude,
            @Nullable String symbol,
            @Nullable Integer courseDeg,
            @Nullable Double speedKmh,
            @Nullable Double altitudeM,
            @Nullable Integer ambiguity,
            @Nullable String phg,
            @Nullable String timestamp,
            @Nullable Boolean dao,
            @Nullable String typeCode,
            @Nullable Boolean messaging) {

        /** {@code otherTime} applies if it has no timestamp of its own. */
        PositionReport toReport(@Nullable PacketTime otherTime, boolean hasWeather) {
            return new PositionReport(
                    requireNonNullElse(format, Position.Format.UNCOMPRESSED),
                    InvalidFieldException.require("position.latitude", latitude, "from -90 to 90"),
                    InvalidFieldException.require("position.longitude", longitude, "from -180 to 180"),
                    requireNonNullElse(symbol, hasWeather ? "/_" : "//"),
                    courseDeg,
                    speedKmh,
                    altitudeM,
                    requireNonNullElse(ambiguity, 0),
                    phg,
                    timestamp == null ? otherTime : PacketTime.parse("position.timestamp", timestamp),
                    requireNonNullElse(dao, false),
                    typeCode,
                    requireNonNullElse(messaging, false));
        }
    }

    /**
     * Telemetry to encode, as raw values or as readings.
     *
     * @param format base91 by default; classic writes a T# report
     * @param sequence the counter, 0 to 8280; a T# report may have up to nine digits
     * @param raw one to five values from 0 to 8280; a T# report may have decimals, and null for a gap
     * @param values readings instead of raw values; each is converted to the nearest raw value
     * @param equations a, b and c of each channel, to convert values; by default the source's stored equations
     * @param bits eight digits, B1 first; needs all five channels
     */
    record TelemetryRequest(
            Telemetry.@Nullable Format format,
            @Nullable Integer sequence,
            @Nullable List<@Nullable BigDecimal> raw,
            @Nullable List<@Nullable BigDecimal> values,
            @Nullable List<List<BigDecimal>> equations,
            @Nullable String bits) {}
}
