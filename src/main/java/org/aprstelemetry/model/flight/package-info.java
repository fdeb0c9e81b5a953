/**
 * The flight model: finds a balloon's flights in its fixes, and foretells its landing. Pure functions, in plain Java.
 */
@NamedInterface
@NullMarked
package org.aprstelemetry.model.flight;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
