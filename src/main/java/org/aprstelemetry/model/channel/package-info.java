/** Everything that a station can measure, each with its key, name and unit. */
@NamedInterface
@NullMarked
package org.aprstelemetry.model.channel;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
