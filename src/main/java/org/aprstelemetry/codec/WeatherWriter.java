package org.aprstelemetry.codec;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a weather report, each rounded to the unit that APRS sends it in. */
final class WeatherWriter {

    private static final double PER_MM = 100 / UnitConversions.MM_PER_INCH;
    private static final double PER_KMH = 1 / UnitConversions.KM_PER_MILE;

    private WeatherWriter() {}

    /** North is 360 when there is no wind, because 0 then means that there is no direction. */
    static String direction(Weather weather) {
        String digits = whole("windDirectionDeg", weather.windDirectionDeg(), WeatherField.DIRECTION, 1, 0);
        return digits.equals("000")
                        && (weather.windSpeedKmh() == null || speed(weather).equals("000"))
                ? "360"
                : digits;
    }

    static String speed(Weather weather) {
        return whole("windSpeedKmh", weather.windSpeedKmh(), WeatherField.WIND, PER_KMH, 0);
    }

    /** What follows the wind. Every report has a gust and a temperature, with dots if they are not known. */
    static String fields(Weather weather) {
        if (weather.equals(WeatherBuilder.NOTHING)) {
            throw new InvalidFieldException(
                    "weather", "{}", "an object with at least one reading, such as temperatureC");
        }
        String humidity = whole("humidityPercent", weather.humidityPercent(), WeatherField.HUMIDITY, 1, 0);
        String luminosity = whole("luminosityWm2", weather.luminosityWm2(), WeatherField.LUMINOSITY, 1, 0);
        return "g" + whole("windGustKmh", weather.windGustKmh(), WeatherField.GUST, PER_KMH, 0)
                + "t" + whole("temperatureC", weather.temperatureC(), WeatherField.TEMPERATURE, 1.8, 32)
                + ifKnown(
                        "r", whole("rainLastHourMm", weather.rainLastHourMm(), WeatherField.RAIN_LAST_HOUR, PER_MM, 0))
                + ifKnown(
                        "p",
                        whole(
                                "rainLast24HoursMm",
                                weather.rainLast24HoursMm(),
                                WeatherField.RAIN_LAST_24_HOURS,
                                PER_MM,
                                0))
                + ifKnown(
                        "P",
                        whole(
                                "rainSinceMidnightMm",
                                weather.rainSinceMidnightMm(),
                                WeatherField.RAIN_SINCE_MIDNIGHT,
                                PER_MM,
                                0))
                + ifKnown("h", humidity.substring(humidity.length() - 2))
                + ifKnown("b", whole("pressureHpa", weather.pressureHpa(), WeatherField.PRESSURE, 10, 0))
                + ifKnown(luminosity.length() > 3 ? "l" : "L", luminosity.substring(luminosity.length() - 3))
                + ifKnown("s", snow(weather.snowLast24HoursMm()))
                + ifKnown(
                        "F",
                        whole(
                                "waterLevelM",
                                weather.waterLevelM(),
                                WeatherField.WATER_LEVEL,
                                10 / UnitConversions.M_PER_FOOT,
                                0))
                + ifKnown("V", whole("batteryV", weather.batteryV(), WeatherField.BATTERY, 10, 0))
                + ifKnown("X", radiation(weather.radiationNsvh()));
    }

    private static String ifKnown(String letter, String digits) {
        return digits.startsWith(".") ? "" : letter + digits;
    }

    /** Under ten inches, the three characters have room for a decimal. */
    private static String snow(@Nullable Double mm) {
        String inches = whole("snowLast24HoursMm", mm, WeatherField.SNOW, 1 / UnitConversions.MM_PER_INCH, 0);
        long tenths = mm == null ? -1 : Math.round(10 * mm / UnitConversions.MM_PER_INCH);
        return tenths >= 0 && tenths < 100 && tenths % 10 != 0 ? tenths / 10 + "." + tenths % 10 : inches;
    }

    /** Two digits and a power of ten. */
    private static String radiation(@Nullable Double nsvh) {
        if (nsvh == null) {
            return "...";
        }
        if (!(nsvh >= 0 && nsvh <= 99e9)) {
            throw new InvalidFieldException("weather.radiationNsvh", nsvh, "from 0 to 99000000000");
        }
        int power = 0;
        while (Math.round(nsvh / Math.pow(10, power)) > 99) {
            power++;
        }
        return String.format(Locale.ROOT, "%02d%d", Math.round(nsvh / Math.pow(10, power)), power);
    }

    /** The value times the factor, plus the offset, with the field's width; dots if it is not known. */
    private static String whole(String name, @Nullable Double value, WeatherField field, double factor, double offset) {
        if (value == null) {
            return ".".repeat(field.width);
        }
        // A minus sign takes one of the field's characters.
        double least = Math.ceil(Math.max(field.min, 1 - Math.pow(10, field.width - 1)));
        double sent = Math.floor(value * factor + offset + 0.5);
        if (!(sent >= least && sent <= field.max)) {
            throw new InvalidFieldException(
                    "weather." + name,
                    Double.isFinite(value) ? Decimals.plain(value) : value,
                    "from " + Decimals.plain(UnitConversions.round((least - offset) / factor, 10)) + " to "
                            + Decimals.plain(UnitConversions.round((field.max - offset) / factor, 10)));
        }
        return String.format(Locale.ROOT, "%0" + field.width + "d", (long) sent);
    }
}
