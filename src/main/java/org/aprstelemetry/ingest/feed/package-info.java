/** Live packets from APRS-IS and from KISS modems. Both are off until their host is set, and neither transmits. */
@NullMarked
package org.aprstelemetry.ingest.feed;

import org.jspecify.annotations.NullMarked;
