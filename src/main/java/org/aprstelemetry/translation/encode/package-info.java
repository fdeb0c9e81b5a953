/** The endpoints that write packets, telemetry blocks and definition messages for a tracker to send. */
@NullMarked
package org.aprstelemetry.translation.encode;

import org.jspecify.annotations.NullMarked;
