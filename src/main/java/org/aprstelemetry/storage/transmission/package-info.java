/** The table of what each station sent. It keeps what {@code order} decides, and answers those who read it. */
@NamedInterface
@NullMarked
package org.aprstelemetry.storage.transmission;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
