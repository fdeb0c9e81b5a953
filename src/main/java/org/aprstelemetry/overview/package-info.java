/** Stations as a map shows them: the latest state together with the latest scaled readings. */
@NullMarked
package org.aprstelemetry.overview;

import org.jspecify.annotations.NullMarked;
