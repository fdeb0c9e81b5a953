package org.aprstelemetry.translation.encode;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The telemetry that a station is going to send.
 *
 * @param station the station's callsign
 * @param channels one to five analog channels
 * @param bits up to eight binary channels, B1 first
 * @param project the project's title
 */
record DesignRequest(
        @Nullable String station,
        @Nullable List<@Nullable ChannelRequest> channels,
        @Nullable List<@Nullable BitRequest> bits,
        @Nullable String project) {
    /**
     * An analog channel, with one of a range, an ADC, measured points or an equation.
     *
     * @param name what it measures
     * @param unit the unit of its readings
     * @param min the least reading that it must carry
     * @param max the greatest reading that it must carry
     * @param equation a, b and c for a*v*v + b*v + c, instead of min and max
     * @param adc the converter whose raw counts the tracker sends
     * @param points pairs of a raw count and the value that was measured with it, which get the best line or parabola
     */
    record ChannelRequest(
            @Nullable String name,
            @Nullable String unit,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max,
            @Nullable List<BigDecimal> equation,
            @Nullable AdcRequest adc,
            @Nullable List<@Nullable List<BigDecimal>> points) {}

    /**
     * An analog-to-digital converter that measures a voltage.
     *
     * @param bits its resolution, up to 13
     * @param referenceV the voltage that gives its highest count
     * @param divider the measured voltage over that at its input, (R1 + R2) / R2; 1 by default
     */
    record AdcRequest(
            @Nullable Integer bits,
            @Nullable BigDecimal referenceV,
            @Nullable BigDecimal divider) {}

    /**
     * A binary channel.
     *
     * @param name what it shows
     * @param label what it means when it is set
     * @param sense the state in which the bit counts as set: 1 or true (the default), or 0 or false
     */
    record BitRequest(
            @Nullable String name,
            @Nullable String label,

            @Schema(type = "integer", example = "1") @Nullable
            Object sense) {}
}
