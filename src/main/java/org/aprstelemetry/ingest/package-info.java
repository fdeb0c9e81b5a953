/** Receives and stores packets. Logs, uploads and live feeds all go through the same pipeline. */
@NullMarked
package org.aprstelemetry.ingest;

import org.jspecify.annotations.NullMarked;
