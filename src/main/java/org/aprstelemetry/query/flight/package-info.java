/** Runs flight detection on the stored fixes, both on request and as packets arrive. */
@NamedInterface
@NullMarked
package org.aprstelemetry.query.flight;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
