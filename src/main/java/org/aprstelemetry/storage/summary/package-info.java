/** Sums up long histories ahead of time, so that an answer over years reads no more than one over weeks. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.summary;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
