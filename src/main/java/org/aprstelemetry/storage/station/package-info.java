/** Stores which stations have been heard, and the latest state of each. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.station;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
