package org.aprstelemetry.codec;

import java.math.BigDecimal;

/** A kind of measurement that trackers write as text, with its key and its range of plausible values. */
public enum Quantity {
    VOLTAGE("voltageV", 0, 60),
    TEMPERATURE("temperatureC", -100, 99.99),
    PRESSURE("pressureHpa", 0.001, 1100),
    HUMIDITY("humidityPercent", 0, 100),
    SATELLITES("satellites", 0, 60),
    /** The count of the tracker's transmissions. */
    FRAME("frame", 0, 1e9),
    CURRENT("currentA", -200, 200),
    CLIMB("climbMs", -200, 200),
    /** The horizontal dilution of precision. GPS receivers write 0, or 99 and above, when it is unknown. */
    HDOP("hdop", 0.1, 50),
    BATTERY("batteryPercent", 0, 100);

    private final String key;
    private final double min;
    private final double max;

    Quantity(String key, double min, double max) {
        this.key = key;
        this.min = min;
        this.max = max;
    }

    /** The key of a packet's nth reading of this quantity, such as {@code voltageV} or {@code voltageV2}. */
    public String key(int number) {
        return number == 1 ? key : key + number;
    }

    /** Whether a working sensor of the kind that trackers carry can give this value. */
    boolean isPlausible(BigDecimal value) {
        double number = value.doubleValue();
        return number >= min && number <= max;
    }
}
