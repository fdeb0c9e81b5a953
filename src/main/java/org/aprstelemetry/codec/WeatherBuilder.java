package org.aprstelemetry.codec;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the values of a weather report, in the units of its {@link WeatherField}s. */
final class WeatherBuilder {
    static final Weather NOTHING = new Weather(null, null, null, null, null, null, null, null, null, null, null);

    /** Only the fields that were sent. */
    private final Map<WeatherField, Double> values = new EnumMap<>(WeatherField.class);

    /** Keeps a field's first value that can have been measured. Returns whether this one can. */
    boolean set(WeatherField field, double value) {
        boolean possible = field.isPossible(value);
        if (possible) {
            values.putIfAbsent(field, value);
        }
        return possible;
    }

    /** A station whose sensor is dead sends zeros for all three of its values, which would read as 0 °F and 100 %. */
    boolean dropZerosOfDeadSensor() {
        boolean dead = get(WeatherField.TEMPERATURE) == 0 && get(WeatherField.HUMIDITY) == 100;
        if (dead) {
            values.keySet().removeAll(List.of(WeatherField.TEMPERATURE, WeatherField.HUMIDITY));
        }
        return dead;
    }

    /** The report, or null when it has no reading. */
    @Nullable
    Weather toWeather() {
        double direction = get(WeatherField.DIRECTION);
        double radiation = get(WeatherField.RADIATION);
        // North is 360. Many stations send 0 for it too, but without wind 0 means that there is no direction.
        boolean calm = direction == 0 && !(get(WeatherField.WIND) > 0);
        Weather weather = new Weather(
                calm ? null : UnitConversions.rounded(direction, 1),
                scaled(WeatherField.WIND, UnitConversions.KM_PER_MILE, 10),
                scaled(WeatherField.GUST, UnitConversions.KM_PER_MILE, 10),
                UnitConversions.rounded(UnitConversions.celsius(get(WeatherField.TEMPERATURE)), 10),
                scaled(WeatherField.RAIN_LAST_HOUR, UnitConversions.MM_PER_INCH / 100, 1000),
                scaled(WeatherField.RAIN_LAST_24_HOURS, UnitConversions.MM_PER_INCH / 100, 1000),
                scaled(WeatherField.RAIN_SINCE_MIDNIGHT, UnitConversions.MM_PER_INCH / 100, 1000),
                scaled(WeatherField.SNOW, UnitConversions.MM_PER_INCH, 10),
                scaled(WeatherField.HUMIDITY, 1, 10),
                scaled(WeatherField.PRESSURE, 0.1, 10),
                scaled(WeatherField.LUMINOSITY, 1, 1),
                scaled(WeatherField.WATER_LEVEL, UnitConversions.M_PER_FOOT / 10, 1000),
                scaled(WeatherField.BATTERY, 0.1, 10),
                Double.isNaN(radiation) ? null : Math.floor(radiation / 10) * Math.pow(10, radiation % 10));
        return weather.temperatureC() == null && weather.equals(NOTHING) ? null : weather;
    }

    private double get(WeatherField field) {
        return values.getOrDefault(field, Double.NaN);
    }

    private @Nullable Double scaled(WeatherField field, double factor, double parts) {
        return UnitConversions.rounded(get(field) * factor, parts);
    }
}
