/** Reads packets from the request body, for the routes that accept a log. */
@NamedInterface
@NullMarked
package org.aprstelemetry.ingest.upload;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
