/** Deleting data, deriving it again after an upgrade, and backing it up. */
@NullMarked
package org.aprstelemetry.maintenance;

import org.jspecify.annotations.NullMarked;
