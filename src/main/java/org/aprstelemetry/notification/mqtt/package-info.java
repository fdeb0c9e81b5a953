/** New readings to an MQTT broker, announced to Home Assistant. */
@NullMarked
package org.aprstelemetry.notification.mqtt;

import org.jspecify.annotations.NullMarked;
