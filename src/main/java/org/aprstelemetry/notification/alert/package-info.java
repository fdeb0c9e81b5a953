/** An operator's rules, and what makes them fire and resolve. */
@NullMarked
package org.aprstelemetry.notification.alert;

import org.jspecify.annotations.NullMarked;
