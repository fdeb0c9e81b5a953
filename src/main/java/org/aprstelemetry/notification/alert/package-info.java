/** An operator's alert rules, and the webhook messages that wait in the database until they are delivered. */
@NamedInterface
@NullMarked
package org.aprstelemetry.notification.alert;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
