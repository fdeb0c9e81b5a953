/** Live packets from APRS-IS and from KISS modems. Both are off until their host is set, and neither transmits. */
@NamedInterface
@NullMarked
package org.aprstelemetry.ingest.feed;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
