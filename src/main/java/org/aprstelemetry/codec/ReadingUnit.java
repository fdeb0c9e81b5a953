package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** What follows a number, and how far that alone makes it a reading. */
enum ReadingUnit {
    VOLT("v vdc volt volts voltios", Quantity.VOLTAGE, 0, Proof.WITH_DECIMALS),
    MILLIVOLT("mv", Quantity.VOLTAGE, 3, Proof.ALONE),
    CELSIUS("c", Quantity.TEMPERATURE, 0, Proof.WITH_DECIMALS),
    FAHRENHEIT("f", Quantity.TEMPERATURE, 0, Proof.WITH_DECIMALS),
    DEGREES_CELSIUS("degc celsius", Quantity.TEMPERATURE, 0, Proof.ALONE),
    DEGREES_FAHRENHEIT("degf fahrenheit", Quantity.TEMPERATURE, 0, Proof.ALONE),
    HECTOPASCAL("hpa mbar", Quantity.PRESSURE, 0, Proof.ALONE),

    MILLIBAR("mb", Quantity.PRESSURE, 0, Proof.IN_COMPANY),
    PASCAL("pa", Quantity.PRESSURE, 2, Proof.WITH_DECIMALS),
    KILOPASCAL("kpa", Quantity.PRESSURE, -1, Proof.ALONE),
    RELATIVE_HUMIDITY("rh", Quantity.HUMIDITY, 0, Proof.ALONE),
    /** Of whatever its label says. */
    PERCENT("", Quantity.HUMIDITY, 0, Proof.WITH_LABEL),
    SATELLITES("sat sats satellites", Quantity.SATELLITES, 0, Proof.IN_COMPANY),
    AMPERE("a amp amps", Quantity.CURRENT, 0, Proof.WITH_LABEL),
    MILLIAMPERE("ma", Quantity.CURRENT, 3, Proof.IN_COMPANY),
    TRANSMISSIONS("txc", Quantity.FRAME, 0, Proof.ALONE),
    SHORT_SATELLITES("s", Quantity.SATELLITES, 0, Proof.IN_FIRMWARE),
    SHORT_HECTOPASCAL("h", Quantity.PRESSURE, 0, Proof.IN_FIRMWARE);

    /** What a number needs beside its unit. Each is also met by whatever meets those after it. */
    enum Proof {
        ALONE,
        /** "13.8V" is measured, and "12V" is what the battery's case says. */
        WITH_DECIMALS,
        /** Next to another reading. */
        IN_COMPANY,
        WITH_LABEL,
        IN_FIRMWARE
    }

    private static final WordTable<ReadingUnit> WORDS = new WordTable<>(values(), unit -> unit.spellings);
    private static final BigDecimal FREEZING_F = BigDecimal.valueOf(32);
    private static final BigDecimal F_PER_C = new BigDecimal("1.8");

    final Quantity quantity;
    final Proof proof;
    private final String spellings;
    private final int decimalShift;

    ReadingUnit(String spellings, Quantity quantity, int decimalShift, Proof proof) {
        this.spellings = spellings;
        this.quantity = quantity;
        this.decimalShift = decimalShift;
        this.proof = proof;
    }

    static @Nullable ReadingUnit of(byte[] bytes, int from, int to) {
        ReadingUnit unit = WORDS.find(bytes, from, to);
        return unit == null || unit.isInItsCase(bytes[from], bytes[to - 1]) ? unit : null;
    }

    /** In other letter cases these are megabytes, states, amplifiers and seconds. */
    private boolean isInItsCase(byte first, byte last) {
        return switch (this) {
            case MILLIVOLT, MILLIAMPERE, MILLIBAR -> first == 'm';
            case PASCAL -> last == 'a';
            case SHORT_SATELLITES -> first == 'S';
            default -> true;
        };
    }

    /** This unit after a degree sign, if it can stand there. */
    @Nullable
    ReadingUnit inDegrees() {
        return this == CELSIUS ? DEGREES_CELSIUS : this == FAHRENHEIT ? DEGREES_FAHRENHEIT : null;
    }

    BigDecimal toMetric(BigDecimal number) {
        return this == FAHRENHEIT || this == DEGREES_FAHRENHEIT
                ? number.subtract(FREEZING_F).divide(F_PER_C, number.scale() + 1, RoundingMode.HALF_EVEN)
                : number.movePointLeft(decimalShift);
    }
}
