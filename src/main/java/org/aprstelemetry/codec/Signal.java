package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * How well a gateway heard a packet, by the report that it appended.
 *
 * @param rssiDbm the received strength in dBm
 * @param snrDb the ratio of signal to noise in dB
 */
public record Signal(@Nullable Double rssiDbm, @Nullable Double snrDb) {}
