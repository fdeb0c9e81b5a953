/** All that a station measures as one history, a row for each transmission: in pages, as a series or as CSV. */
@NullMarked
package org.aprstelemetry.query.reading;

import org.jspecify.annotations.NullMarked;
