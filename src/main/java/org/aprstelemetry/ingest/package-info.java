/** The one pipeline that every source of packets feeds. */
@NullMarked
package org.aprstelemetry.ingest;

import org.jspecify.annotations.NullMarked;
