/** A station's telemetry as it is asked for: scaled, in pages, as a series or as CSV. */
@NullMarked
package org.aprstelemetry.history;

import org.jspecify.annotations.NullMarked;
