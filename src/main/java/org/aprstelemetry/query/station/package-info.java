/** The stations that have been heard, as a map shows them: the latest state with the latest scaled readings. */
@NullMarked
package org.aprstelemetry.query.station;

import org.jspecify.annotations.NullMarked;
