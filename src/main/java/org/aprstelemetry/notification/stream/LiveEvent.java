package org.aprstelemetry.notification.stream;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.jspecify.annotations.Nullable;

/**
 * The data of an event. The event is named "sample" if it has telemetry, otherwise "position" if it has a position or
 * kills an object, and otherwise "readings".
 *
 * @param station the station that it is about
 * @param time the best estimate of when it was sent
 * @param receivedAt when it arrived
 * @param late whether a packet that was sent later had already arrived; if so, a map should not move the station
 * @param killed present when an object or item is withdrawn
 * @param position where it was sent from
 * @param comment the operator's text
 * @param weather a weather report
 * @param readings the measurements that are written in its comment or status
 * @param telemetry the readings of a sample, scaled
 */
record LiveEvent(
        String station,
        Instant time,
        Instant receivedAt,
        boolean late,
        @Nullable Boolean killed,
        @Nullable Position position,
        @Nullable String comment,
        @Nullable Weather weather,
        @Nullable Map<String, BigDecimal> readings,
        @Nullable ScaledTelemetry telemetry) {}
