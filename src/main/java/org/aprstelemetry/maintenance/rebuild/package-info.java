/** Derives stored history again from the receptions, in the background, after the decoder or ordering changes. */
@NullMarked
package org.aprstelemetry.maintenance.rebuild;

import org.jspecify.annotations.NullMarked;
