/** Stores and reads what each station sent, in the transmit order that {@code order} has decided. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.transmission;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
