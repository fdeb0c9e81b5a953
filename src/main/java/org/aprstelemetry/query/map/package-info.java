/** Serves all that a map shows in one answer: markers, their tails and clusters, now or at a moment in the past. */
@NullMarked
package org.aprstelemetry.query.map;

import org.jspecify.annotations.NullMarked;
