package org.aprstelemetry.notification.mqtt;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.regex.Pattern;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.jspecify.annotations.Nullable;

/**
 * A Home Assistant device class and unit. Home Assistant drops an entity whose unit does not fit its class.
 *
 * @param name the device class; null if the unit does not determine it, as with percent
 */
record SensorDeviceClass(@Nullable String name, @Nullable String unit) {
    private static final String DIRECTION = "wind_direction";

    /** The unit spellings heard on air that identify a device class unambiguously. */
    private static final Map<Pattern, SensorDeviceClass> BY_UNIT = Map.ofEntries(
            entry("(?i)v|volts?|v ?dc|v ?ac", "voltage", "V"),
            entry("m[Vv]", "voltage", "mV"),
            entry("A|(?i:amps?)", "current", "A"),
            entry("m[Aa]", "current", "mA"),
            entry("W|(?i:watts?)", "power", "W"),
            entry("(?i)(°|deg\\.? ?)?c|celsius", "temperature", "°C"),
            entry("(?i)(°|deg\\.? ?)?f", "temperature", "°F"),
            entry("(?i)hpa", "pressure", "hPa"),
            entry("(?i)mbar", "pressure", "mbar"),
            entry("Pa", "pressure", "Pa"),
            entry("(?i)% ?rh|rh ?%", "humidity", "%"),
            entry("dBm", "signal_strength", "dBm"),
            entry("km/h", "speed", "km/h"),
            entry("m/s", "speed", "m/s"),
            entry("W/m²", "irradiance", "W/m²"));

    private static final Map<String, String> BY_KEY = Map.of(
            "altitudeM",
            "distance",
            "weather.windDirectionDeg",
            DIRECTION,
            "weather.wind(Speed|Gust)Kmh",
            "wind_speed",
            "weather.(rain|snow).*",
            "precipitation",
            "weather.pressureHpa",
            "atmospheric_pressure",
            "(weather|text).humidity.*",
            "humidity",
            "text.battery.*",
            "battery");

    static SensorDeviceClass of(ChannelLabel channel) {
        String unit = requireNonNullElse(channel.unit(), "").strip();
        return BY_KEY.entrySet().stream()
                .filter(candidate -> channel.key().matches(candidate.getKey()))
                .map(candidate -> new SensorDeviceClass(candidate.getValue(), unit))
                .findAny()
                .or(() -> BY_UNIT.entrySet().stream()
                        .filter(candidate -> candidate.getKey().matcher(unit).matches())
                        .map(Map.Entry::getValue)
                        .findAny())
                .orElse(new SensorDeviceClass(null, unit.isEmpty() ? null : unit));
    }

    boolean isDirection() {
        return DIRECTION.equals(name);
    }

    private static Map.Entry<Pattern, SensorDeviceClass> entry(String spellings, String name, String unit) {
        return Map.entry(Pattern.compile(spellings), new SensorDeviceClass(name, unit));
    }
}
