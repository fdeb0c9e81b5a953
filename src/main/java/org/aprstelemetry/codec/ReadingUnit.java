package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A unit that may follow a number in a comment or status.
 *
 * <p>To add a spelling, add it to a constant's string (letters only, at most 12; case is ignored unless {@link
 * #hasValidCase} says otherwise). A new constant also takes its quantity, how far to move the decimal point left to get
 * that quantity's metric unit, and its {@link Evidence}. Any other conversion goes in {@link #toMetric}. Add an example
 * to {@code TextReadingsTest} and docs/readings.md.
 */
enum ReadingUnit {
    VOLT("v vdc volt volts voltios", Quantity.VOLTAGE, 0, Evidence.WITH_DECIMALS),
    MILLIVOLT("mv", Quantity.VOLTAGE, 3, Evidence.ALONE),
    CELSIUS("c", Quantity.TEMPERATURE, 0, Evidence.WITH_DECIMALS),
    FAHRENHEIT("f", Quantity.TEMPERATURE, 0, Evidence.WITH_DECIMALS),
    DEGREES_CELSIUS("degc celsius", Quantity.TEMPERATURE, 0, Evidence.ALONE),
    DEGREES_FAHRENHEIT("degf fahrenheit", Quantity.TEMPERATURE, 0, Evidence.ALONE),
    HECTOPASCAL("hpa mbar", Quantity.PRESSURE, 0, Evidence.ALONE),
    MILLIBAR("mb", Quantity.PRESSURE, 0, Evidence.NEXT_TO_READING),
    PASCAL("pa", Quantity.PRESSURE, 2, Evidence.WITH_DECIMALS),
    KILOPASCAL("kpa", Quantity.PRESSURE, -1, Evidence.ALONE),
    RELATIVE_HUMIDITY("rh", Quantity.HUMIDITY, 0, Evidence.ALONE),
    /** Humidity or battery charge, depending on its label or its neighbours. */
    PERCENT("", Quantity.HUMIDITY, 0, Evidence.NEXT_TO_READING),
    SATELLITES("sat sats satellites", Quantity.SATELLITES, 0, Evidence.NEXT_TO_READING),
    /** The satellites and the quality of the fix, as glider trackers write them: {@code 8sat/1}. */
    SATELLITES_AND_QUALITY("", Quantity.SATELLITES, 0, Evidence.ALONE),
    AMPERE("a amp amps", Quantity.CURRENT, 0, Evidence.WITH_LABEL),
    MILLIAMPERE("ma", Quantity.CURRENT, 3, Evidence.NEXT_TO_READING),
    /** Without a label this is as often a wind or a ground speed. It is written m/s. */
    METRES_A_SECOND("mps", Quantity.CLIMB, 0, Evidence.WITH_LABEL),
    FEET_A_MINUTE("fpm", Quantity.CLIMB, 0, Evidence.WITH_SIGN),
    TRANSMISSIONS("txc", Quantity.FRAME, 0, Evidence.ALONE),
    SHORT_SATELLITES("s", Quantity.SATELLITES, 0, Evidence.IN_FIRMWARE),
    SHORT_HECTOPASCAL("h", Quantity.PRESSURE, 0, Evidence.IN_FIRMWARE);

    /** What a number needs besides its unit to count as a reading. A matching label usually counts too. */
    enum Evidence {
        ALONE,
        /** "13.8V" is a measurement, while "12V" is usually a battery's nominal voltage. */
        WITH_DECIMALS,
        NEXT_TO_READING,
        /** Without its sign, a rate may be that of a descent. */
        WITH_SIGN,
        WITH_LABEL,
        /** The unit must be among those of the {@link KnownFirmware}. */
        IN_FIRMWARE
    }

    private static final WordTable<ReadingUnit> WORDS = new WordTable<>(values(), unit -> unit.spellings);
    private static final BigDecimal FREEZING_F = BigDecimal.valueOf(32);
    private static final BigDecimal MS_PER_FPM = new BigDecimal("0.00508");
    private static final BigDecimal F_PER_C = new BigDecimal("1.8");

    final Quantity quantity;
    final Evidence evidence;
    private final String spellings;
    private final int decimalShift;

    ReadingUnit(String spellings, Quantity quantity, int decimalShift, Evidence evidence) {
        this.spellings = spellings;
        this.quantity = quantity;
        this.decimalShift = decimalShift;
        this.evidence = evidence;
    }

    static @Nullable ReadingUnit of(byte[] bytes, int from, int to) {
        ReadingUnit unit = WORDS.find(bytes, from, to);
        return unit == null || unit.hasValidCase(bytes[from], bytes[to - 1]) ? unit : null;
    }

    /** In another letter case these units mean something else: MB megabytes, PA a state or amplifier, s seconds. */
    private boolean hasValidCase(byte first, byte last) {
        return switch (this) {
            case MILLIVOLT, MILLIAMPERE, MILLIBAR -> first == 'm';
            case PASCAL -> last == 'a';
            case SHORT_SATELLITES -> first == 'S';
            default -> true;
        };
    }

    /** The unit that this one becomes after a degree sign, or null if it cannot follow one. */
    @Nullable
    ReadingUnit inDegrees() {
        return this == CELSIUS ? DEGREES_CELSIUS : this == FAHRENHEIT ? DEGREES_FAHRENHEIT : null;
    }

    BigDecimal toMetric(BigDecimal number) {
        if (this == FEET_A_MINUTE) {
            return number.multiply(MS_PER_FPM).setScale(2, RoundingMode.HALF_EVEN);
        }
        return this == FAHRENHEIT || this == DEGREES_FAHRENHEIT
                ? number.subtract(FREEZING_F).divide(F_PER_C, number.scale() + 1, RoundingMode.HALF_EVEN)
                : number.movePointLeft(decimalShift);
    }
}
