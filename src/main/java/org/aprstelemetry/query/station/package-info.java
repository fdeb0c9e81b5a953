/** Lists stations as a map shows them: each with its latest state and its latest scaled readings. */
@NamedInterface
@NullMarked
package org.aprstelemetry.query.station;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
