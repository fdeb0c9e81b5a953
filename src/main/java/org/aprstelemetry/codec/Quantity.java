package org.aprstelemetry.codec;

import java.math.BigDecimal;

/** What a tracker measures and writes as text. */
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
    /** The horizontal dilution of precision. Receivers write 0 or 99 and more when they have none. */
    HDOP("hdop", 0.1, 50),
    BATTERY("batteryPercent", 0, 100);

    private final String key;
    private final double least;
    private final double most;

    Quantity(String key, double least, double most) {
        this.key = key;
        this.least = least;
        this.most = most;
    }

    /** The name of a packet's first, second or further reading of it: {@code voltageV}, {@code voltageV2}. */
    public String key(int number) {
        return number == 1 ? key : key + number;
    }

    /** Whether a working sensor of the kind that trackers carry can give this value. */
    boolean isPossible(BigDecimal value) {
        double number = value.doubleValue();
        return number >= least && number <= most;
    }
}
