/** Publishes new readings to an MQTT broker, with discovery messages for Home Assistant. */
@NullMarked
package org.aprstelemetry.notification.mqtt;

import org.jspecify.annotations.NullMarked;
