/** Tells the operator how the service is doing, and how much it has stored. */
@NullMarked
package org.aprstelemetry.maintenance.status;

import org.jspecify.annotations.NullMarked;
