/** Gives times to a capture that has none, from its date, its senders' stamps and the samples that are stored. */
@NullMarked
package org.aprstelemetry.ingest.dating;

import org.jspecify.annotations.NullMarked;
