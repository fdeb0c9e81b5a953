package org.aprstelemetry.codec;

import static java.util.Objects.requireNonNull;

/**
 * Reads the lettered fields of a weather report, such as {@code 180/005g010t050h60b10130}. Stations send fields that
 * are too long, too short or unknown. Each is a letter and its whole run of digits, so none of them hides the next.
 */
final class WeatherParser {
    private static final int DATE_LENGTH = 8;
    private static final CharacterSet NUMBER = CharacterSet.of("0123456789.+-");

    /** A letter with fewer characters than this is a field only if another follows. Otherwise it starts the comment. */
    private static final int SHORTEST_VALUE = 2;

    private final PacketBuilder builder;
    private final WeatherBuilder readings = new WeatherBuilder();

    /** Whether the next "s" means snowfall. It means wind speed until the wind has been read, and after a "c". */
    private boolean windRead;

    private boolean pressureIsZero;

    private WeatherParser(PacketBuilder builder) {
        this.builder = builder;
    }

    /** Returns where the comment starts, which is {@code from} when the weather symbol carries no report. */
    static int readAfterPosition(PacketBuilder builder, int from) {
        WeatherParser parser = new WeatherParser(builder);
        int at = parser.readWind(from, true);
        if (at == from && !Double.isNaN(builder.knots)) {
            // A compressed weather report has the wind where others have their course and speed.
            parser.readings.set(WeatherField.DIRECTION, builder.course);
            parser.readings.set(
                    WeatherField.WIND, builder.knots * UnitConversions.KMH_PER_KNOT / UnitConversions.KM_PER_MILE);
            parser.windRead = true;
        }
        builder.course = 0;
        builder.knots = Double.NaN;
        return parser.readFields(from, at);
    }

    /** Reads a report that was pasted into the comment, after a data extension. Returns where the comment starts. */
    static int readAfterExtension(PacketBuilder builder, int from) {
        WeatherParser parser = new WeatherParser(builder);
        int start = from < builder.end && (builder.bytes[from] == '/' || builder.bytes[from] == ' ') ? from + 1 : from;
        int at = parser.readWind(start, false);
        if (at == start) {
            return from;
        }
        parser.warnOfLayout(DecoderWarnings.WEATHER_LAYOUT, start, at);
        return parser.readFields(start, at);
    }

    static void readPositionless(PacketBuilder builder, int from) {
        int at = from + DATE_LENGTH;
        boolean dated = at <= builder.end && Ascii.number(builder.bytes, from, DATE_LENGTH) >= 0;
        int end = dated ? new WeatherParser(builder).readFields(at, at) : at;
        if (end == at) {
            builder.fail(DecoderErrors.BAD_WEATHER);
            return;
        }
        builder.type = PacketType.WEATHER;
        builder.mark("timestamp", from, at);
        builder.readComment(end);
    }

    /** Reads {@code 180/005}, which needs a field after it unless it has just that form and {@code mayStandAlone}. */
    private int readWind(int from, boolean mayStandAlone) {
        WeatherValue direction = valueAt(from, WeatherField.DIRECTION);
        if (direction.length() == 0 || direction.end() == builder.end || builder.bytes[direction.end()] != '/') {
            return from;
        }
        WeatherValue speed = valueAt(direction.end() + 1, WeatherField.WIND);
        boolean regular =
                direction.length() == WeatherField.DIRECTION.width && speed.length() >= WeatherField.WIND.width;
        if (!(regular && mayStandAlone) && nextField(speed.end()) < 0) {
            return from;
        }
        store(WeatherField.DIRECTION, from, direction);
        store(WeatherField.WIND, speed.start(), speed);
        windRead = true;
        return speed.end();
    }

    private int readFields(int start, int from) {
        int at = from;
        while (at < builder.end) {
            int letter = isField(at) ? at : nextField(at);
            if (letter < 0) {
                break;
            }
            WeatherField field = requireNonNull(WeatherField.of(builder.bytes[letter]));
            WeatherValue value = valueAt(letter + 1, field);
            if (letter > at) {
                warnOfLayout(DecoderWarnings.WEATHER_LAYOUT, letter, value.end());
            }
            store(field == WeatherField.WIND && windRead ? WeatherField.SNOW : field, letter, value);
            windRead = field != WeatherField.DIRECTION && (windRead || field == WeatherField.WIND);
            at = value.end();
        }
        if (pressureIsZero && readings.dropZerosOfDeadSensor()) {
            builder.warn(DecoderWarnings.badWeatherField("t000 with h00 and no pressure"), start, at);
        }
        builder.weather = readings.toWeather();
        builder.mark("weather", start, at);
        return at;
    }

    private boolean isField(int at) {
        WeatherField field = WeatherField.of(builder.bytes[at]);
        if (field == null) {
            return false;
        }
        WeatherValue value = valueAt(at + 1, field);
        if (value.length() > 0 && builder.bytes[at + 1] == '+' && !field.isPossible(-1)) {
            return false;
        }
        return field.needsExactWidth()
                ? value.length() == field.width && !value.hasDecimals() && builder.bytes[at + 1] != ' '
                : value.length() >= SHORTEST_VALUE || (value.length() > 0 && nextField(value.end()) >= 0);
    }

    /**
     * Finds the next field of about its full width, past surplus dots and digits and past fields that are not known.
     * Returns -1 if there is none, in which case all that is comment.
     */
    private int nextField(int from) {
        byte[] bytes = builder.bytes;
        if (isFieldAfterSpace(from)) {
            return from + 1;
        }
        for (int at = skipNumber(from); at < builder.end && (Ascii.isLetter(bytes[at]) || bytes[at] == '#'); ) {
            WeatherField field = WeatherField.of(bytes[at]);
            if (field != null
                    && valueAt(at + 1, field).length() >= Math.max(SHORTEST_VALUE, field.width - 1)
                    && isField(at)) {
                return at;
            }
            int end = skipNumber(at + 1);
            if (end == at + 1) {
                break;
            }
            at = end;
        }
        return -1;
    }

    /** Some scripts put spaces between the fields. The comment may start there too, so the form must be exact. */
    private boolean isFieldAfterSpace(int at) {
        WeatherField field =
                at + 1 < builder.end && builder.bytes[at] == ' ' ? WeatherField.of(builder.bytes[at + 1]) : null;
        if (field == null
                || field.needsExactWidth()
                || !Ascii.isLower(builder.bytes[at + 1])
                || at + 2 + field.width > builder.end) {
            return false;
        }
        int end = at + 2 + field.width;
        return Ascii.number(builder.bytes, at + 2, field.width) >= 0
                && (end == builder.end || builder.bytes[end] == ' ' || isField(end));
    }

    private int skipNumber(int from) {
        int at = from;
        while (at < builder.end && NUMBER.has(builder.bytes[at])) {
            at++;
        }
        return at;
    }

    private WeatherValue valueAt(int at, WeatherField field) {
        return WeatherValue.read(builder.bytes, at, builder.end, field.width);
    }

    /** Stores the value of the field that starts at {@code from}, or warns that it was left out. */
    private void store(WeatherField field, int from, WeatherValue value) {
        double number = value.number();
        if (Double.isNaN(number)) {
            checkWidth(field, from, value);
            return;
        }
        if (value.length() == field.width && field == WeatherField.HUMIDITY && number == 0) {
            number = 100;
        } else if (value.length() <= field.width && builder.bytes[from] == 'l' && number >= 0) {
            number += 1000;
        }
        pressureIsZero |= field == WeatherField.PRESSURE && number <= 1;
        boolean unitIsClear = !value.hasDecimals() || field.allowsDecimals() || number == 0;
        if (!unitIsClear || mayBeCutShort(field, value) || !readings.set(field, number)) {
            builder.warn(
                    DecoderWarnings.badWeatherField(Ascii.string(builder.bytes, from, value.end())), from, value.end());
        } else {
            checkWidth(field, from, value);
        }
    }

    private void checkWidth(WeatherField field, int from, WeatherValue value) {
        if (value.length() != field.width && field != WeatherField.RAIN_COUNTER) {
            warnOfLayout(
                    DecoderWarnings.weatherWidth(Ascii.string(builder.bytes, from, value.end()), field.width),
                    from,
                    value.end());
        }
    }

    /** Only the first such fault counts, since other receivers get no further. */
    private void warnOfLayout(DecoderWarnings.Warning warning, int from, int to) {
        if (!builder.hasWarned(warning)) {
            builder.warn(warning, from, to);
        }
    }

    /** Whether the packet ends in a short value that could be the start of another, as {@code t07} is of {@code t075}. */
    private boolean mayBeCutShort(WeatherField field, WeatherValue value) {
        return value.end() == builder.end
                && value.length() < field.width
                && field.isPossible(value.number() * Math.pow(10, field.width - value.length()));
    }
}
