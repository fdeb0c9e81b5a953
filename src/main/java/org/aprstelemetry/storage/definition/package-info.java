/** What a station's numbers mean: names, units and equations over time, and scaling by them. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.definition;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
