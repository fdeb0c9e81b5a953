/** Keeps the pace of a client apart from that of the work, so that a slow client holds nothing that others need. */
@NamedInterface
@NullMarked
package org.aprstelemetry.platform.spool;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
