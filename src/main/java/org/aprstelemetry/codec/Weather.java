package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * A weather report.
 *
 * @param windDirectionDeg where the wind comes from, in degrees clockwise from north; left out in a calm
 * @param windSpeedKmh sustained wind in km/h
 * @param windGustKmh the strongest gust of the last five minutes in km/h
 * @param temperatureC degrees Celsius
 * @param rainLastHourMm rain in the last hour in mm
 * @param rainLast24HoursMm rain in the last 24 hours in mm
 * @param rainSinceMidnightMm rain since local midnight in mm
 * @param snowLast24HoursMm snowfall in the last 24 hours in mm
 * @param humidityPercent relative humidity
 * @param pressureHpa barometric pressure in hPa
 * @param luminosityWm2 watts per square metre
 * @param waterLevelM the water's height above flood stage or mean tide, in metres
 * @param batteryV the station's battery in volts
 * @param radiationNsvh nuclear radiation in nanosieverts an hour
 */
public record Weather(
        @Nullable Double windDirectionDeg,
        @Nullable Double windSpeedKmh,
        @Nullable Double windGustKmh,
        @Nullable Double temperatureC,
        @Nullable Double rainLastHourMm,
        @Nullable Double rainLast24HoursMm,
        @Nullable Double rainSinceMidnightMm,
        @Nullable Double snowLast24HoursMm,
        @Nullable Double humidityPercent,
        @Nullable Double pressureHpa,
        @Nullable Double luminosityWm2,
        @Nullable Double waterLevelM,
        @Nullable Double batteryV,
        @Nullable Double radiationNsvh) {
    /** A report without the fields of APRS 1.2. */
    public Weather(
            @Nullable Double windDirectionDeg,
            @Nullable Double windSpeedKmh,
            @Nullable Double windGustKmh,
            @Nullable Double temperatureC,
            @Nullable Double rainLastHourMm,
            @Nullable Double rainLast24HoursMm,
            @Nullable Double rainSinceMidnightMm,
            @Nullable Double snowLast24HoursMm,
            @Nullable Double humidityPercent,
            @Nullable Double pressureHpa,
            @Nullable Double luminosityWm2) {
        this(
                windDirectionDeg,
                windSpeedKmh,
                windGustKmh,
                temperatureC,
                rainLastHourMm,
                rainLast24HoursMm,
                rainSinceMidnightMm,
                snowLast24HoursMm,
                humidityPercent,
                pressureHpa,
                luminosityWm2,
                null,
                null,
                null);
    }
}
