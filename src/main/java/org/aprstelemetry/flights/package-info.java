/** Stations' flights: the flight model applied to what is stored, on request and as packets arrive. */
@NullMarked
package org.aprstelemetry.flights;

import org.jspecify.annotations.NullMarked;
