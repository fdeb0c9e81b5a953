/** Finds a balloon's flights in its fixes and predicts its landing, with pure functions in plain Java. */
@NamedInterface
@NullMarked
package org.aprstelemetry.model.flight;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
