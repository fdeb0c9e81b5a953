package org.aprstelemetry.storage.definition;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.aprstelemetry.codec.Telemetry;
import org.jspecify.annotations.Nullable;

/**
 * A telemetry report, scaled with the station's equations.
 *
 * @param format base91 for a block in a comment, classic for a T# report
 * @param sequence the station's counter
 * @param raw the raw value of each channel that was sent; null for a channel that was left empty
 * @param values a*v*v + b*v + c for each raw value v, exact in decimal; the raw value where no equation is known;
 *     null where a correction leaves it out
 * @param names the channels' names, as far as they are known
 * @param units the channels' units, as far as they are known
 * @param bits the binary channel as eight digits, B1 first
 * @param flags the names of the bits that are active, according to the bit sense
 */
@Schema(name = "Readings")
public record ScaledTelemetry(
        Telemetry.Format format,
        @Nullable Integer sequence,
        List<@Nullable BigDecimal> raw,
        List<@Nullable BigDecimal> values,
        @Nullable List<String> names,
        @Nullable List<String> units,
        @Nullable String bits,
        @Nullable List<String> flags) {}
