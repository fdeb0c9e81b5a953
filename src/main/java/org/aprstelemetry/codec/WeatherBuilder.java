package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** Collects weather values during parsing. Rain is in hundredths of an inch, and NaN stands for "not sent". */
final class WeatherBuilder {

    /** Stations without a barometer send zeros, or close to it. */
    private static final double LOWEST_PRESSURE_HPA = 200;

    private static final Weather NOTHING =
            new Weather(null, null, null, null, null, null, null, null, null, null, null);

    double windDirection = Double.NaN;
    double windKmh = Double.NaN;
    double gustKmh = Double.NaN;
    double fahrenheit = Double.NaN;
    double rainHour = Double.NaN;
    double rainDay = Double.NaN;
    double rainSinceMidnight = Double.NaN;
    double snowInches = Double.NaN;
    double humidity = Double.NaN;
    double pressureHpa = Double.NaN;
    double luminosity = Double.NaN;

    /** The report, or null when it has no reading. */
    @Nullable
    Weather toWeather() {
        Weather weather = new Weather(
                windDirection <= 360 ? UnitConversions.rounded(windDirection, 1) : null,
                UnitConversions.rounded(windKmh, 10),
                UnitConversions.rounded(gustKmh, 10),
                UnitConversions.rounded(UnitConversions.celsius(fahrenheit), 10),
                rainMm(rainHour),
                rainMm(rainDay),
                rainMm(rainSinceMidnight),
                UnitConversions.rounded(snowInches * UnitConversions.MM_PER_INCH, 10),
                humidity <= 100 ? UnitConversions.rounded(humidity, 10) : null,
                pressureHpa >= LOWEST_PRESSURE_HPA ? UnitConversions.rounded(pressureHpa, 10) : null,
                UnitConversions.rounded(luminosity, 1));
        return weather.temperatureC() == null && weather.equals(NOTHING) ? null : weather;
    }

    private static @Nullable Double rainMm(double hundredths) {
        return UnitConversions.rounded(hundredths * UnitConversions.MM_PER_INCH / 100, 1000);
    }
}
