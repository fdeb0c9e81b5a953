/** Packets in: the one pipeline that logs, uploads and feeds all go through. */
@NullMarked
package org.aprstelemetry.ingest;

import org.jspecify.annotations.NullMarked;
