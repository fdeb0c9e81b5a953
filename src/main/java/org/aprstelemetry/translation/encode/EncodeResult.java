package org.aprstelemetry.translation.encode;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.jspecify.annotations.Nullable;

/**
 * What to transmit.
 *
 * @param extension the Base91 block
 * @param packet the whole packet, with unprintable bytes escaped
 * @param telemetry the telemetry as a receiver will read it
 * @param warnings what some receivers may misinterpret
 */
@Schema(name = "Encoded")
record EncodeResult(
        @Nullable String extension,
        @Nullable String packet,
        @Nullable ScaledTelemetry telemetry,
        List<Notice> warnings) {}
