/** Who has been heard, and each station's latest state. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.station;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
