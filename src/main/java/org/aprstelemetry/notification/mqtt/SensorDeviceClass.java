package org.aprstelemetry.notification.mqtt;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.aprstelemetry.model.channel.Unit;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.jspecify.annotations.Nullable;

/**
 * A Home Assistant device class and unit. Home Assistant drops an entity whose unit does not fit its class.
 *
 * @param name the device class; null if the unit does not determine it, as with percent
 */
record SensorDeviceClass(@Nullable String name, @Nullable String unit) {
    private static final String DIRECTION = "wind_direction";

    /** The units that identify a device class, in Home Assistant's spelling. */
    private static final Map<Unit, SensorDeviceClass> BY_UNIT = Map.ofEntries(
            entry(Unit.VOLT, "voltage", "V"),
            entry(Unit.MILLIVOLT, "voltage", "mV"),
            entry(Unit.AMPERE, "current", "A"),
            entry(Unit.MILLIAMPERE, "current", "mA"),
            entry(Unit.WATT, "power", "W"),
            entry(Unit.CELSIUS, "temperature", "°C"),
            entry(Unit.FAHRENHEIT, "temperature", "°F"),
            entry(Unit.HECTOPASCAL, "pressure", "hPa"),
            entry(Unit.MILLIBAR, "pressure", "mbar"),
            entry(Unit.PASCAL, "pressure", "Pa"),
            entry(Unit.RELATIVE_HUMIDITY, "humidity", "%"),
            entry(Unit.DECIBEL_MILLIWATT, "signal_strength", "dBm"),
            entry(Unit.KILOMETRES_AN_HOUR, "speed", "km/h"),
            entry(Unit.METRES_A_SECOND, "speed", "m/s"),
            entry(Unit.WATTS_A_SQUARE_METRE, "irradiance", "W/m²"));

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
                .or(() -> Unit.parse(unit).map(BY_UNIT::get))
                .orElse(new SensorDeviceClass(null, unit.isEmpty() ? null : unit));
    }

    boolean isDirection() {
        return DIRECTION.equals(name);
    }

    private static Map.Entry<Unit, SensorDeviceClass> entry(Unit known, String name, String unit) {
        return Map.entry(known, new SensorDeviceClass(name, unit));
    }
}
