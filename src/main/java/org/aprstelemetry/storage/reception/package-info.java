/** Stores every packet as it arrived, byte for byte. Transmissions and latest state are derived from these. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.reception;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
