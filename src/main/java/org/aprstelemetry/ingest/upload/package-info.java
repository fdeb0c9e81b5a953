/** A request's body as packets, for the routes that take a log. */
@NamedInterface
@NullMarked
package org.aprstelemetry.ingest.upload;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
