/** Each station's samples in transmit order, and the ways to read them. */
@NullMarked
package org.aprstelemetry.history;

import org.jspecify.annotations.NullMarked;
