/** Serves each station's track in transmit order, from both its telemetry samples and its position reports. */
@NullMarked
package org.aprstelemetry.query.track;

import org.jspecify.annotations.NullMarked;
