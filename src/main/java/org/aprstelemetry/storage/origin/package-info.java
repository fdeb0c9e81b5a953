/** Stores where receptions came from, so that an import can be taken back, and a gateway is credited with what it heard. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.origin;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
