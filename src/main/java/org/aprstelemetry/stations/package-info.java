/** Who has been heard, and each station's latest state. */
@NullMarked
package org.aprstelemetry.stations;

import org.jspecify.annotations.NullMarked;
