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
    BATTERY("bat batt battery batterie bateria aku akku accu batlvl battlvl batlevel battlevel soc"),
    CLIMB("clb climb climbrate ascent asc vario vs vspeed vv roc"),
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
    LETTER("t ti te i p"),
    /** The symbol of a voltage, which in capitals needs no unit before decimals: {@code V=13.45}. */
    VOLT_LETTER("u v"),
    /** A word that may stand between a label and its number, as in "Temperature is" and "Battery level". */
    FILLER("is level lvl rate today"),
    /** A whole number and a letter after this word name a place, as in "Room 12F". */
    PLACE(
            "room rm apt apartment suite ste flat floor unit gate bldg building block hall lot seat route rt rte hwy exit class section platform nr no"),
    /** A statistic or a derived value. It may be joined to another label, as in "Tmax", "avgTemp" and "dT". */
    DERIVED(
            "min mini minimum minima max maxi maximum maxima hi lo high low peak limit lmt avg ave avr average mean moy moyenne media prom promedio mittel gem diff dif delta trend offset set setpoint dew dewpoint dpoint dwpnt taupunkt rosee rocio point chill windchill like feels ressentie index humidex"),
    /** The number after this word is not a current measurement, but a version, a tone or the like. */
    NOT_MEASURED("ver version vers rev fw firmware ctcss pl tone tmed tave td tp dp dt dv du dh"),
    /** The number before this word is a component's rating, as in {@code 3.7V LiPo}. */
    RATING("lipo liion li nimh nicd psu alert ah mah wh kwh pol duty");

    private static final WordTable<ReadingLabel> WORDS = new WordTable<>(values(), label -> label.spellings);

    private final String spellings;

    ReadingLabel(String spellings) {
        this.spellings = spellings;
    }

    static @Nullable ReadingLabel of(byte[] bytes, int from, int to) {
        return WORDS.find(bytes, from, to);
    }

    /** Whether the word says that a number is no current measurement, alone or joined to another label. */
    static boolean rulesOut(byte[] bytes, int from, int to) {
        ReadingLabel whole = of(bytes, from, to);
        for (int split = from + 1; whole == null && split < to; split++) {
            ReadingLabel first = of(bytes, from, split);
            ReadingLabel second = first == null ? null : of(bytes, split, to);
            if (second != null && (first == DERIVED || second == DERIVED)) {
                return true;
            }
        }
        return whole == DERIVED || whole == NOT_MEASURED;
    }

    boolean isLetter() {
        return this == LETTER || this == VOLT_LETTER;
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
            case CLIMB -> unit.quantity == Quantity.CLIMB;
            case LETTER, VOLT_LETTER -> unit.quantity != Quantity.CLIMB;
            default -> false;
        };
        return fits ? unit.quantity : null;
    }

    /** The quantity of a number with no unit, or null if ambiguous: a temperature may be C or F, "Batt 80" percent. */
    @Nullable
    Quantity quantityWithoutUnit(ParsedNumber number) {
        return switch (this) {
            case VOLTAGE, BATTERY, VOLT_LETTER ->
                number.hasDecimals() && number.digits() >= 0 ? Quantity.VOLTAGE : null;
            case SATELLITES, SAT -> number.hasDecimals() || number.signed() ? null : Quantity.SATELLITES;
            case PRESSURE -> Math.abs(number.value().doubleValue() - 1000) < 100 ? Quantity.PRESSURE : null;
            case HDOP -> number.hasDecimals() ? Quantity.HDOP : null;
            default -> null;
        };
    }
}
