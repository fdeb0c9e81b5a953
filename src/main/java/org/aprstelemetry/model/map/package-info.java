/** Decides where a station stands on a map at some moment, and gathers crowded markers into clusters. */
@NamedInterface
@NullMarked
package org.aprstelemetry.model.map;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
