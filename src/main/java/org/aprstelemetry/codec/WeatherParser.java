package org.aprstelemetry.codec;

import java.math.BigDecimal;

/** Reads the lettered fields of a weather report, such as {@code 180/005g010t050h60b10130}. */
final class WeatherParser {

    private static final int DATE_LENGTH = 8;

    private final PacketBuilder builder;
    private final WeatherBuilder readings = new WeatherBuilder();

    /** Whether the next "s" means snowfall. It means wind speed until the wind has been read, and after a "c". */
    private boolean windRead;

    private WeatherParser(PacketBuilder builder) {
        this.builder = builder;
    }

    /** Returns where the comment starts, which is {@code from} when the weather symbol carries no report. */
    static int readAfterPosition(PacketBuilder builder, int from) {
        WeatherParser parser = new WeatherParser(builder);
        int at = from;
        if (at + DataExtension.LENGTH <= builder.end && DataExtension.isCourseAndSpeed(builder.bytes, at)) {
            parser.readings.windDirection = parser.value(at, at + 3);
            parser.readings.windKmh = parser.value(at + 4, at + 7) * UnitConversions.KM_PER_MILE;
            parser.windRead = true;
            at += DataExtension.LENGTH;
        } else if (!Double.isNaN(builder.knots)) {
            // A compressed weather report has the wind where others have their course and speed.
            parser.readings.windDirection = builder.course;
            parser.readings.windKmh = builder.knots * UnitConversions.KMH_PER_KNOT;
            parser.windRead = true;
        }
        builder.course = 0;
        builder.knots = Double.NaN;
        return parser.readFields(from, at);
    }

    static void readPositionless(PacketBuilder builder, int from) {
        int at = from + DATE_LENGTH;
        boolean dated = at <= builder.end && Ascii.number(builder.bytes, from, DATE_LENGTH) >= 0;
        int end = dated ? new WeatherParser(builder).readFields(at, at) : at;
        if (end == at) {
            builder.fail(DecoderNotices.BAD_WEATHER);
            return;
        }
        builder.type = PacketType.WEATHER;
        builder.mark("timestamp", from, at);
        builder.readComment(end);
    }

    private int readFields(int start, int from) {
        byte[] bytes = builder.bytes;
        int at = from;
        while (at < builder.end) {
            int field = afterUnknownFields(at);
            int end = fieldEnd(field);
            if (end == field) {
                break;
            }
            double value = value(field + 1, end);
            if (!Double.isNaN(value)) {
                store(bytes[field], value);
            }
            windRead = bytes[field] != 'c' && (windRead || bytes[field] == 's');
            at = end;
        }
        builder.weather = readings.toWeather();
        builder.mark("weather", start, at);
        return at;
    }

    /** Returns the end of the known field that starts here, or {@code at} if there is none. */
    private int fieldEnd(int at) {
        int letter = at < builder.end ? builder.bytes[at] : 0;
        int end = valueEnd(at + 1, width(letter));
        return end - at - 1 < (letter == 'h' ? 1 : 2) ? at : end;
    }

    /** Skips a station's custom fields (a letter and a number) if a known field follows. Otherwise they are comment. */
    private int afterUnknownFields(int from) {
        byte[] bytes = builder.bytes;
        int at = from;
        while (at < builder.end && width(bytes[at]) == 0 && Ascii.isLetter(bytes[at])) {
            int end = at + 1;
            while (end < builder.end
                    && (Ascii.isDigit(bytes[end]) || bytes[end] == '.' || bytes[end] == '-' || bytes[end] == '+')) {
                end++;
            }
            if (end - at < 4) {
                return from;
            }
            at = end;
        }
        return at == from || (at < builder.end && fieldEnd(at) - at > width(bytes[at])) ? at : from;
    }

    private static int width(int letter) {
        return switch (letter) {
            case 'h' -> 2;
            case 'c', 's', 'g', 't', 'r', 'p', 'P', 'L', 'l', '#' -> 3;
            case 'b' -> 5;
            default -> 0;
        };
    }

    /** Returns where a value ends. Stations send a digit too few or too many, as in h100, so the width may vary. */
    private int valueEnd(int from, int width) {
        byte[] bytes = builder.bytes;
        int limit = Math.min(builder.end, from + width);
        int at = from;
        while (at < limit && (Ascii.isDigit(bytes[at]) || bytes[at] == '.' || bytes[at] == ' ' || bytes[at] == '-')) {
            at++;
        }
        int longer = Ascii.skipDigits(bytes, at, Math.max(at, builder.end));
        boolean oneMore = longer == from + width + 1
                && at == from + width
                && (width == 2 ? bytes[from] == '0' : width == 3 && longer < builder.end && width(bytes[longer]) > 0);
        return oneMore || (width == 2 && Ascii.startsWith(bytes, from, builder.end, "100")) ? at + 1 : at;
    }

    private double value(int from, int to) {
        byte[] bytes = builder.bytes;
        int start = Ascii.skipBlanks(bytes, from, to);
        int end = Ascii.trimEnd(bytes, start, to);
        int whole = start < end ? Ascii.number(bytes, start, end - start) : -1;
        if (whole >= 0) {
            return whole;
        }
        BigDecimal decimal = Decimals.parse(bytes, start, end, builder.limits);
        return decimal == null ? Double.NaN : decimal.doubleValue();
    }

    private void store(int letter, double value) {
        switch (letter) {
            case 'c' -> readings.windDirection = value;
            case 's' -> {
                if (windRead) {
                    readings.snowInches = value;
                } else {
                    readings.windKmh = value * UnitConversions.KM_PER_MILE;
                }
            }
            case 'g' -> readings.gustKmh = value * UnitConversions.KM_PER_MILE;
            case 't' -> readings.fahrenheit = value;
            case 'r' -> readings.rainHour = value;
            case 'p' -> readings.rainDay = value;
            case 'P' -> readings.rainSinceMidnight = value;
            case 'h' -> readings.humidity = value == 0 ? 100 : value;
            case 'b' -> readings.pressureHpa = value / 10;
            case 'L' -> readings.luminosity = value;
            case 'l' -> readings.luminosity = value + 1000;
            default -> {
                // The raw rain counter means nothing without the gauge's calibration.
            }
        }
    }
}
