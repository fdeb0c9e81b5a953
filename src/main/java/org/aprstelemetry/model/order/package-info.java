/**
 * Decides which packets are copies, and when each packet was sent. Start at {@link
 * org.aprstelemetry.model.order.TransmitOrder}; docs/ordering.md has the rules. Times are microseconds since 1970.
 */
@NamedInterface
@NullMarked
package org.aprstelemetry.model.order;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
