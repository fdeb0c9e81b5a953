/** Notifies clients of newly stored data, through server-sent events, alert webhooks and MQTT. */
@NullMarked
package org.aprstelemetry.notification;

import org.jspecify.annotations.NullMarked;
