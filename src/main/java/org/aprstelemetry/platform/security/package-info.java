/** The token, the routes that need it, and the limits on callers without it. */
@NamedInterface
@NullMarked
package org.aprstelemetry.platform.security;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
