package org.aprstelemetry.translation.encode;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.jspecify.annotations.Nullable;

/**
 * What to transmit.
 *
 * @param extension the Base91 block
 * @param packet the whole packet, with unprintable bytes escaped
 * @param telemetry the telemetry as a receiver will read it
 * @param warnings what some receivers may misinterpret
 * @param weather the weather as a receiver will read it
 * @param ax25 the packet's AX.25 frame as hex, without its check sequence; only if the addresses fit AX.25
 * @param kiss the same frame for a KISS modem, as hex
 */
@Schema(name = "Encoded")
record EncodeResult(
        @Nullable String extension,
        @Nullable String packet,
        @Nullable ScaledTelemetry telemetry,
        List<Notice> warnings,
        @Nullable Weather weather,
        @Nullable String ax25,
        @Nullable String kiss) {}
