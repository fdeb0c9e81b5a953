/** Tells others what has just been stored: by the stream, by alerts and by MQTT. */
@NullMarked
package org.aprstelemetry.notification;

import org.jspecify.annotations.NullMarked;
