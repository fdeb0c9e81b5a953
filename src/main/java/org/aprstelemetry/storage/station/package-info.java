/** Who has been heard, and each station's latest state. */
@NullMarked
package org.aprstelemetry.storage.station;

import org.jspecify.annotations.NullMarked;
