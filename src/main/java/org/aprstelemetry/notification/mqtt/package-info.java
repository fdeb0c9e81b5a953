/** Publishes new readings to an MQTT broker, with discovery messages for Home Assistant. */
@NamedInterface
@NullMarked
package org.aprstelemetry.notification.mqtt;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
