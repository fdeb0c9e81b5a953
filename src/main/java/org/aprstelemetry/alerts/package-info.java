/** An operator's rules, and what makes them fire and resolve. */
@NullMarked
package org.aprstelemetry.alerts;

import org.jspecify.annotations.NullMarked;
