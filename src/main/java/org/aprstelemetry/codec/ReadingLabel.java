package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * A word next to a number that says what the number measures, or that it is not a reading.
 *
 * <p>To add a spelling, add it to a constant's string (letters only, at most 12; case is ignored). A new constant also
 * needs a case in {@link #quantityWith}, and in {@link #quantityWithoutUnit} if its numbers may lack a unit. Add an
 * example to {@code TextReadingsTest} and docs/readings.md.
 */
enum ReadingLabel {
    VOLTAGE("volt volts voltage voltaje tension spannung vbat vbatt ubat ubatt vin uin vcc vsup"),
    BATTERY("bat batt battery batterie bateria aku akku accu"),
    TEMPERATURE(
            "temp temperature temperatur temperatura tmp tempe tep tin tint tout cpu out outside inside outdoor indoor"),
    HUMIDITY("h hum humid humidity humedad umid rh"),
    PRESSURE("pressure press baro qnh"),
    SATELLITES("sats satellites satelites"),
    /** "Sat" also means Saturday. It counts as "Sat=7", or next to another reading as "Sat7" or "Sat:7". */
    SAT("sat"),
    HDOP("hdop dop"),
    CURRENT("current cur curr ibat"),
    /** A one-letter symbol, as in {@code T=23C}. It confirms a unit, but means nothing without one. */
    LETTER("t u v i p"),
    /** The number after this word is not a current measurement, but a limit, a version, a tone or the like. */
    NOT_MEASURED(
            "min max avg hi lo high low peak limit lmt ver version vers rev fw firmware dew dewpoint dpoint dwpnt tp chill"
                    + " point windchill vmin vmax umin umax tmin tmax like index ctcss pl tone"),
    /** The number before this word is a component's rating, as in {@code 3.7V LiPo}. */
    RATING("lipo liion li nimh nicd psu alert ah mah wh kwh pol");

    private static final WordTable<ReadingLabel> WORDS = new WordTable<>(values(), label -> label.spellings);

    private final String spellings;

    ReadingLabel(String spellings) {
        this.spellings = spellings;
    }

    static @Nullable ReadingLabel of(byte[] bytes, int from, int to) {
        return WORDS.find(bytes, from, to);
    }

    /** The quantity of a number with this label and this unit, or null if the two do not belong together. */
    @Nullable
    Quantity quantityWith(ReadingUnit unit) {
        if (unit == ReadingUnit.PERCENT) {
            return this == BATTERY ? Quantity.BATTERY : this == HUMIDITY ? Quantity.HUMIDITY : null;
        }
        boolean fits = switch (this) {
            case VOLTAGE -> unit.quantity == Quantity.VOLTAGE;
            case BATTERY -> unit.quantity == Quantity.VOLTAGE || unit.quantity == Quantity.CURRENT;
            case TEMPERATURE -> unit.quantity == Quantity.TEMPERATURE;
            case HUMIDITY -> unit.quantity == Quantity.HUMIDITY;
            case PRESSURE -> unit.quantity == Quantity.PRESSURE;
            case CURRENT -> unit.quantity == Quantity.CURRENT;
            case LETTER -> true;
            default -> false;
        };
        return fits ? unit.quantity : null;
    }

    /** The quantity of a number with no unit, or null if ambiguous: a temperature may be C or F, "Batt 80" percent. */
    @Nullable
    Quantity quantityWithoutUnit(ParsedNumber number) {
        return switch (this) {
            case VOLTAGE, BATTERY -> number.hasDecimals() && !number.signed() ? Quantity.VOLTAGE : null;
            case SATELLITES, SAT -> number.hasDecimals() || number.signed() ? null : Quantity.SATELLITES;
            case PRESSURE -> Math.abs(number.value().doubleValue() - 1000) < 100 ? Quantity.PRESSURE : null;
            case HDOP -> number.hasDecimals() ? Quantity.HDOP : null;
            default -> null;
        };
    }
}
