/** The one pipeline that every source of packets feeds, and the ways in which stored data leaves again. */
@NullMarked
package org.aprstelemetry.ingest;

import org.jspecify.annotations.NullMarked;
