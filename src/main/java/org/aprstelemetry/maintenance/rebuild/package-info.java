/** Derives stored history again from its receptions, in the background, after the decoder or the rule has changed. */
@NullMarked
package org.aprstelemetry.maintenance.rebuild;

import org.jspecify.annotations.NullMarked;
