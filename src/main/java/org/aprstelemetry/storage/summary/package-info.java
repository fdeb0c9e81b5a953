/** Sums up long histories ahead of time, so that an answer over years reads no more than one over weeks. */
@NullMarked
package org.aprstelemetry.storage.summary;

import org.jspecify.annotations.NullMarked;
