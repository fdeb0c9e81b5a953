/**
 * Keeps transmissions and latest state true to the receptions, by deciding again the stretches that a change touches.
 */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.replay;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
