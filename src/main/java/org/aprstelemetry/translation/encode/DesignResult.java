package org.aprstelemetry.translation.encode;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/**
 * The definition messages for a station.
 *
 * @param packets the PARM., UNIT., EQNS. and BITS. messages, each within 67 characters
 * @param equations a, b and c of each channel
 * @param resolution each channel's change in reading per raw step; for a quadratic equation, the largest change
 * @param ranges the least and the greatest reading that each channel can carry; for measured points, between them
 * @param maxError for each channel with measured points, how far its equation is from the worst; only if there is one
 * @param warnings what it cost to fit the equations into one message
 */
@Schema(name = "Design")
record DesignResult(
        List<String> packets,
        List<List<BigDecimal>> equations,
        List<BigDecimal> resolution,
        List<List<BigDecimal>> ranges,
        @Nullable List<@Nullable BigDecimal> maxError,
        List<Notice> warnings) {}
