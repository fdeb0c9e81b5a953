/** All that a station measures, and the telemetry samples among it: as pages, as a series or as CSV. */
@NamedInterface
@NullMarked
package org.aprstelemetry.query.reading;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
