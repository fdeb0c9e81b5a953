/**
 * Keeps a row for each hour in which a station was heard, so that a map of any moment reads two hours of rows, however
 * long the history is. A row holds the hour's sightings, and starts with the last position or kill from before it.
 */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.presence;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
