/** APRS packets: bytes to immutable records and back. Plain Java, with no dependency. */
@NullMarked
package org.aprstelemetry.codec;

import org.jspecify.annotations.NullMarked;
