package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** A word next to a number that says what it is, or that it is no reading. */
enum ReadingLabel {
    VOLTAGE("volt volts voltage voltaje tension spannung vbat vbatt ubat ubatt vin uin vcc vsup"),
    BATTERY("bat batt battery batterie bateria aku akku accu"),
    TEMPERATURE(
            "temp temperature temperatur temperatura tmp tempe tep tin tint tout cpu out outside inside outdoor indoor"),
    HUMIDITY("h hum humid humidity humedad umid rh"),
    PRESSURE("pressure press baro qnh"),
    SATELLITES("sats satellites satelites"),
    /** Also Saturday, so it needs an equals sign, or no gap or a colon and another reading beside it. */
    SAT("sat"),
    HDOP("hdop dop"),
    CURRENT("current cur curr ibat"),
    /** A formula's letter, as in {@code T=23C}, which confirms a unit and says nothing without one. */
    LETTER("t u v i p"),
    /** What follows is no present measurement. */
    NOT_NOW(
            "min max avg hi lo high low peak limit lmt ver version vers rev fw firmware dew dewpoint dpoint dwpnt tp chill"
                    + " point windchill vmin vmax umin umax tmin tmax like index ctcss pl tone"),
    /** What comes before is a part's rating. */
    PART("lipo liion li nimh nicd psu alert ah mah wh kwh pol");

    private static final WordTable<ReadingLabel> WORDS = new WordTable<>(values(), label -> label.spellings);

    private final String spellings;

    ReadingLabel(String spellings) {
        this.spellings = spellings;
    }

    static @Nullable ReadingLabel of(byte[] bytes, int from, int to) {
        return WORDS.find(bytes, from, to);
    }

    /** What a number is that has this label and this unit, or null if the label says nothing for it. */
    @Nullable
    Quantity with(ReadingUnit unit) {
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

    /** What a number without a unit is. A temperature may be in either scale, and a battery's 80 in percent. */
    @Nullable
    Quantity alone(ParsedNumber number) {
        return switch (this) {
            case VOLTAGE, BATTERY -> number.hasDecimals() && !number.signed() ? Quantity.VOLTAGE : null;
            case SATELLITES, SAT -> number.hasDecimals() || number.signed() ? null : Quantity.SATELLITES;
            case PRESSURE -> Math.abs(number.value().doubleValue() - 1000) < 100 ? Quantity.PRESSURE : null;
            case HDOP -> number.hasDecimals() ? Quantity.HDOP : null;
            default -> null;
        };
    }
}
