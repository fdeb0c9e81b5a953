/** Who has been heard: each station's latest state, and every reception byte for byte. */
@NullMarked
package org.aprstelemetry.stations;

import org.jspecify.annotations.NullMarked;
