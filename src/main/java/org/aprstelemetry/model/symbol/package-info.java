/** What the APRS symbols stand for, and which icon shows each. */
@NamedInterface
@NullMarked
package org.aprstelemetry.model.symbol;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
