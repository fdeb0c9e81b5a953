/** Buffers request and response bodies, so that a slow client does not hold a permit or a database connection. */
@NamedInterface
@NullMarked
package org.aprstelemetry.platform.spool;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
