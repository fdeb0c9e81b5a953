package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** The lettered fields of a weather report, with the values that can be measured, in the units that APRS sends. */
enum WeatherField {
    DIRECTION('c', 3, 0, 360),
    /** In mph. The strongest gust on record is 253, and 255 is what a missing sensor gives. */
    WIND('s', 3, 0, 253),
    GUST('g', 3, 0, 253),
    /** In degrees Fahrenheit. */
    TEMPERATURE('t', 3, -130, 150),
    /** Rain is in hundredths of an inch. 999 stands for a missing gauge. */
    RAIN_LAST_HOUR('r', 3, 0, 998),
    RAIN_LAST_24_HOURS('p', 3, 0, 998),
    RAIN_SINCE_MIDNIGHT('P', 3, 0, 998),
    /** In inches. It shares its letter with the wind, and follows it. */
    SNOW('s', 3, 0, 100),
    HUMIDITY('h', 2, 0.1, 100),
    /** In tenths of a hectopascal. Stations without a barometer send zeros, or close to it. */
    PRESSURE('b', 5, 2000, 11_000),
    LUMINOSITY('L', 3, 0, 1999),
    /** A raw count, which means nothing without the gauge's calibration. */
    RAIN_COUNTER('#', 3, 0, Double.MAX_VALUE),
    /** In tenths of a foot above flood stage or mean tide. This field and the next two are from APRS 1.2. */
    WATER_LEVEL('F', 4, -999, 999),
    /** In tenths of a volt. */
    BATTERY('V', 3, 1, 600),
    /** Two digits and a power of ten, in nanosieverts an hour. */
    RADIATION('X', 3, 0, 999);

    private static final @Nullable WeatherField[] BY_LETTER = new WeatherField[128];

    static {
        for (WeatherField field : values()) {
            BY_LETTER[field.letter] = field == SNOW ? WIND : field;
        }
        BY_LETTER['l'] = LUMINOSITY;
    }

    /** How many characters the specification gives the value. */
    final int width;

    final double min;
    final double max;
    private final char letter;

    WeatherField(char letter, int width, double min, double max) {
        this.letter = letter;
        this.width = width;
        this.min = min;
        this.max = max;
    }

    static @Nullable WeatherField of(int letter) {
        return letter < 0 ? null : BY_LETTER[letter];
    }

    boolean isPossible(double value) {
        return value >= min && value <= max;
    }

    /** Whether the letter also starts software names and versions, so that it counts only with its exact width. */
    boolean needsExactWidth() {
        return this == WATER_LEVEL || this == BATTERY || this == RADIATION;
    }

    /** Whether a decimal point leaves the unit clear. Rain or pressure with one may be in inches or metric. */
    boolean allowsDecimals() {
        return this == TEMPERATURE || this == HUMIDITY || this == SNOW || this == WIND || this == GUST;
    }
}
