package org.aprstelemetry.translation.check;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A packet as the check was given it.
 *
 * @param number 0 for a packet that is only evidence, and not one of the lines
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
record CheckedLine(long number, byte[] raw, @Nullable Instant time) {}
