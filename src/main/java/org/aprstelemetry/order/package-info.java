/** Transmit order from counters and arrival times. Plain Java with no state outside its objects; see docs/ordering.md. */
@NullMarked
package org.aprstelemetry.order;

import org.jspecify.annotations.NullMarked;
