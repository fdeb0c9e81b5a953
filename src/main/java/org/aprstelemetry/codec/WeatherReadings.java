package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** Weather while it is being read. Rain is in hundredths of an inch, and NaN stands for "not sent". */
final class WeatherReadings {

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
                windDirection <= 360 ? Measures.rounded(windDirection, 1) : null,
                Measures.rounded(windKmh, 10),
                Measures.rounded(gustKmh, 10),
                Measures.rounded(Measures.celsius(fahrenheit), 10),
                rainMm(rainHour),
                rainMm(rainDay),
                rainMm(rainSinceMidnight),
                Measures.rounded(snowInches * Measures.MM_PER_INCH, 10),
                humidity <= 100 ? Measures.rounded(humidity, 10) : null,
                pressureHpa >= LOWEST_PRESSURE_HPA ? Measures.rounded(pressureHpa, 10) : null,
                Measures.rounded(luminosity, 1));
        return weather.temperatureC() == null && weather.equals(NOTHING) ? null : weather;
    }

    private static @Nullable Double rainMm(double hundredths) {
        return Measures.rounded(hundredths * Measures.MM_PER_INCH / 100, 1000);
    }
}
