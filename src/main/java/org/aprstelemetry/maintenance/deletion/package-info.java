/** Deletes stored data, on request or when its retention period ends. */
@NullMarked
package org.aprstelemetry.maintenance.deletion;

import org.jspecify.annotations.NullMarked;
