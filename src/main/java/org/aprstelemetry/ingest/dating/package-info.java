/** Assigns times to a log that has none, from a given date, the packets' timestamps and the stored samples. */
@NullMarked
package org.aprstelemetry.ingest.dating;

import org.jspecify.annotations.NullMarked;
