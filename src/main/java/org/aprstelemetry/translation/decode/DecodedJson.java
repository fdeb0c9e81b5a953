package org.aprstelemetry.translation.decode;

import static java.util.Objects.requireNonNull;

import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Weather;

/** Writes a {@link DecodedLine} just as Jackson would, which a test holds, in a third of the time. */
final class DecodedJson {
    private DecodedJson() {}

    static void write(DecodedLine result, JsonBytes out) {
        out.put('{')
                .number("line", result.line())
                .text("raw", result.raw())
                .text("receivedAt", result.receivedAt())
                .text("source", result.source())
                .text("destination", result.destination());
        if (out.field("path", result.path())) {
            out.put('[');
            for (String hop : requireNonNull(result.path())) {
                out.separate().text(hop);
            }
            out.put(']');
        }
        out.text("type", result.type()).text("station", result.station()).text("timestamp", result.timestamp());
        if (out.field("position", result.position())) {
            write(requireNonNull(result.position()), out);
        }
        out.any("killed", result.killed())
                .text("comment", result.comment())
                .any("telemetry", result.telemetry())
                .any("definition", result.definition())
                .any("message", result.message())
                .text("status", result.status());
        if (out.field("weather", result.weather())) {
            write(requireNonNull(result.weather()), out);
        }
        out.any("readings", result.readings())
                .any("signal", result.signal())
                .any("warnings", result.warnings())
                .any("error", result.error())
                .any("spans", result.spans())
                .put('}');
    }

    private static void write(Position at, JsonBytes out) {
        out.put('{')
                .text("format", at.format())
                .number("latitude", at.latitude())
                .number("longitude", at.longitude())
                .text("symbol", at.symbol())
                .number("courseDeg", at.courseDeg())
                .number("speedKmh", at.speedKmh())
                .number("altitudeM", at.altitudeM())
                .number("ambiguity", at.ambiguity())
                .text("phg", at.phg())
                .number("rangeKm", at.rangeKm())
                .text("typeCode", at.typeCode())
                .text("micEMessage", at.micEMessage())
                .put('}');
    }

    private static void write(Weather weather, JsonBytes out) {
        out.put('{')
                .number("windDirectionDeg", weather.windDirectionDeg())
                .number("windSpeedKmh", weather.windSpeedKmh())
                .number("windGustKmh", weather.windGustKmh())
                .number("temperatureC", weather.temperatureC())
                .number("rainLastHourMm", weather.rainLastHourMm())
                .number("rainLast24HoursMm", weather.rainLast24HoursMm())
                .number("rainSinceMidnightMm", weather.rainSinceMidnightMm())
                .number("snowLast24HoursMm", weather.snowLast24HoursMm())
                .number("humidityPercent", weather.humidityPercent())
                .number("pressureHpa", weather.pressureHpa())
                .number("luminosityWm2", weather.luminosityWm2())
                .put('}');
    }
}
