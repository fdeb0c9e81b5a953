package org.aprstelemetry.translation.encode;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;

/**
 * The definition messages for a station.
 *
 * @param packets the PARM., UNIT., EQNS. and BITS. messages, each within 67 characters
 * @param equations a, b and c of each channel
 * @param resolution each channel's change in reading per raw step; for a quadratic equation, the largest change
 * @param ranges the least and the greatest reading that each channel can carry
 */
@Schema(name = "Design")
record DesignResult(
        List<String> packets,
        List<List<BigDecimal>> equations,
        List<BigDecimal> resolution,
        List<List<BigDecimal>> ranges) {}
