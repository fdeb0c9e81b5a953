/** Stores where receptions came from, so that what one source added can be found and taken back. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.origin;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
