/** Stores each station's channel names, units and equations over time, and scales raw values with them. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.definition;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
