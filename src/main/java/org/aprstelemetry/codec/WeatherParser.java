package org.aprstelemetry.codec;

import java.math.BigDecimal;

/** Reads the lettered fields of a weather report, such as {@code 180/005g010t050h60b10130}. */
final class WeatherParser {

    private static final int DATE_LENGTH = 8;

    private final PacketBuilder draft;
    private final WeatherBuilder readings = new WeatherBuilder();

    /** The letter s is the wind speed at the start or after a c, and snowfall elsewhere. */
    private boolean windRead;

    private WeatherParser(PacketBuilder draft) {
        this.draft = draft;
    }

    /** Returns where the comment starts, which is {@code from} when the weather symbol carries no report. */
    static int readAfterPosition(PacketBuilder draft, int from) {
        WeatherParser parser = new WeatherParser(draft);
        int at = from;
        if (at + DataExtension.LENGTH <= draft.end && DataExtension.isCourseAndSpeed(draft.bytes, at)) {
            parser.readings.windDirection = parser.value(at, at + 3);
            parser.readings.windKmh = parser.value(at + 4, at + 7) * UnitConversions.KM_PER_MILE;
            parser.windRead = true;
            at += DataExtension.LENGTH;
        } else if (!Double.isNaN(draft.knots)) {
            // A compressed weather report has the wind where others have their course and speed.
            parser.readings.windDirection = draft.course;
            parser.readings.windKmh = draft.knots * UnitConversions.KMH_PER_KNOT;
            parser.windRead = true;
        }
        draft.course = 0;
        draft.knots = Double.NaN;
        return parser.readFields(from, at);
    }

    static void readPositionless(PacketBuilder draft, int from) {
        int at = from + DATE_LENGTH;
        boolean dated = at <= draft.end && Ascii.number(draft.bytes, from, DATE_LENGTH) >= 0;
        int end = dated ? new WeatherParser(draft).readFields(at, at) : at;
        if (end == at) {
            draft.fail(DecoderNotices.BAD_WEATHER);
            return;
        }
        draft.type = PacketType.WEATHER;
        draft.mark("timestamp", from, at);
        draft.readComment(end);
    }

    private int readFields(int start, int from) {
        byte[] bytes = draft.bytes;
        int at = from;
        while (at < draft.end) {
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
        draft.weather = readings.toWeather();
        draft.mark("weather", start, at);
        return at;
    }

    /** Where a known field that starts here ends; {@code at} if none does. */
    private int fieldEnd(int at) {
        int letter = at < draft.end ? draft.bytes[at] : 0;
        int end = valueEnd(at + 1, width(letter));
        return end - at - 1 < (letter == 'h' ? 1 : 2) ? at : end;
    }

    /** Stations add fields of their own, each a letter and a number. They are comment only if no known one follows. */
    private int afterUnknownFields(int from) {
        byte[] bytes = draft.bytes;
        int at = from;
        while (at < draft.end && width(bytes[at]) == 0 && Ascii.isLetter(bytes[at])) {
            int end = at + 1;
            while (end < draft.end
                    && (Ascii.isDigit(bytes[end]) || bytes[end] == '.' || bytes[end] == '-' || bytes[end] == '+')) {
                end++;
            }
            if (end - at < 4) {
                return from;
            }
            at = end;
        }
        return at == from || (at < draft.end && fieldEnd(at) - at > width(bytes[at])) ? at : from;
    }

    private static int width(int letter) {
        return switch (letter) {
            case 'h' -> 2;
            case 'c', 's', 'g', 't', 'r', 'p', 'P', 'L', 'l', '#' -> 3;
            case 'b' -> 5;
            default -> 0;
        };
    }

    /** Stations send a digit too few or too many, as in h100, so a number runs as far as its digits do. */
    private int valueEnd(int from, int width) {
        byte[] bytes = draft.bytes;
        int limit = Math.min(draft.end, from + width);
        int at = from;
        while (at < limit && (Ascii.isDigit(bytes[at]) || bytes[at] == '.' || bytes[at] == ' ' || bytes[at] == '-')) {
            at++;
        }
        int longer = Ascii.skipDigits(bytes, at, Math.max(at, draft.end));
        boolean oneMore = longer == from + width + 1
                && at == from + width
                && (width == 2 ? bytes[from] == '0' : width == 3 && longer < draft.end && width(bytes[longer]) > 0);
        return oneMore || (width == 2 && Ascii.startsWith(bytes, from, draft.end, "100")) ? at + 1 : at;
    }

    private double value(int from, int to) {
        byte[] bytes = draft.bytes;
        int start = Ascii.skipBlanks(bytes, from, to);
        int end = Ascii.trimEnd(bytes, start, to);
        int whole = start < end ? Ascii.number(bytes, start, end - start) : -1;
        if (whole >= 0) {
            return whole;
        }
        BigDecimal decimal = Decimals.parse(bytes, start, end, draft.limits);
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
