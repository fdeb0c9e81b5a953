package org.aprstelemetry.notification.mqtt;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.regex.Pattern;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.jspecify.annotations.Nullable;

/**
 * A unit as Home Assistant spells it, and the class that it fits. It drops an entity whose two do not fit.
 *
 * @param name null where the unit leaves it open, as percent does
 */
record SensorDeviceClass(@Nullable String name, @Nullable String unit) {
    /** The spellings on air that leave no doubt. */
    private static final Map<Pattern, SensorDeviceClass> BY_UNIT = Map.ofEntries(
            spelt("(?i)v|volts?|v ?dc|v ?ac", "voltage", "V"),
            spelt("m[Vv]", "voltage", "mV"),
            spelt("A|(?i:amps?)", "current", "A"),
            spelt("m[Aa]", "current", "mA"),
            spelt("W|(?i:watts?)", "power", "W"),
            spelt("(?i)(°|deg\\.? ?)?c|celsius", "temperature", "°C"),
            spelt("(?i)(°|deg\\.? ?)?f", "temperature", "°F"),
            spelt("(?i)hpa", "pressure", "hPa"),
            spelt("(?i)mbar", "pressure", "mbar"),
            spelt("Pa", "pressure", "Pa"),
            spelt("(?i)% ?rh|rh ?%", "humidity", "%"),
            spelt("dBm", "signal_strength", "dBm"),
            spelt("km/h", "speed", "km/h"),
            spelt("m/s", "speed", "m/s"),
            spelt("W/m²", "irradiance", "W/m²"));

    private static final Map<String, String> BY_KEY = Map.of(
            "altitudeM", "distance",
            "weather.wind(Speed|Gust)Kmh", "wind_speed",
            "weather.(rain|snow).*", "precipitation",
            "weather.pressureHpa", "atmospheric_pressure",
            "(weather|text).humidity.*", "humidity",
            "text.battery.*", "battery");

    static SensorDeviceClass of(ChannelLabel channel) {
        String unit = requireNonNullElse(channel.unit(), "").strip();
        return BY_KEY.entrySet().stream()
                .filter(known -> channel.key().matches(known.getKey()))
                .map(known -> new SensorDeviceClass(known.getValue(), unit))
                .findAny()
                .or(() -> BY_UNIT.entrySet().stream()
                        .filter(known -> known.getKey().matcher(unit).matches())
                        .map(Map.Entry::getValue)
                        .findAny())
                .orElse(new SensorDeviceClass(null, unit.isEmpty() ? null : unit));
    }

    private static Map.Entry<Pattern, SensorDeviceClass> spelt(String spellings, String name, String unit) {
        return Map.entry(Pattern.compile(spellings), new SensorDeviceClass(name, unit));
    }
}
