package org.aprstelemetry.notification.mqtt;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The link to the MQTT broker.
 *
 * @param connected whether there is a link
 * @param since when that last changed
 * @param cause why there is none
 * @param waiting how many transmissions are yet to be published
 * @param dropped how many the full queue had no room for
 */
public record MqttStatus(
        boolean connected, Instant since, @Nullable String cause, long waiting, long dropped) {}
