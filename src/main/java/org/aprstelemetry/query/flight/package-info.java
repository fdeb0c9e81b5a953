/** Stations' flights: the flight model applied to what is stored, on request and as packets arrive. */
@NamedInterface
@NullMarked
package org.aprstelemetry.query.flight;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
