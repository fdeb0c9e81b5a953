/** The ways in which stored data leaves again: on request, and by age. */
@NullMarked
package org.aprstelemetry.maintenance.deletion;

import org.jspecify.annotations.NullMarked;
