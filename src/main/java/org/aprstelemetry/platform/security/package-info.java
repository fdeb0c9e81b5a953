/** Bearer tokens, the routes that need one, and the limits on callers without one. */
@NamedInterface
@NullMarked
package org.aprstelemetry.platform.security;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
