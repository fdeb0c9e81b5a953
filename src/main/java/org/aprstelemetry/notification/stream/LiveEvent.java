package org.aprstelemetry.notification.stream;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Weather;
import org.aprstelemetry.storage.definition.ScaledTelemetry;
import org.jspecify.annotations.Nullable;

/**
 * The data of an event. The event is named sample when it has telemetry, position when it has one or a kill, and else readings.
 *
 * @param station whom it is about
 * @param time when it was sent, as well as can be told
 * @param receivedAt when it arrived
 * @param late whether something that was sent later had arrived before it; a map should not move the station then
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
