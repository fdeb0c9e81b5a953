/** Serves a station's readings and its telemetry samples as pages, as a series or as CSV. */
@NamedInterface
@NullMarked
package org.aprstelemetry.query.reading;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
