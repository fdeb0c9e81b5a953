/**
 * Decodes APRS packets to immutable records ({@link PacketDecoder}) and encodes them ({@link PacketEncoder}). It is
 * plain Java, with no dependency.
 *
 * <p>To recognise another reading in a comment, extend {@code ReadingUnit} (the word after a number), {@code
 * ReadingLabel} (the word before it) or {@code KnownFirmware} (numbers without units). A new {@link Quantity} must also
 * be appended to {@code StoredCodes.QUANTITIES} and named in {@code ChannelCatalogue}, facts.js and from-text.js.
 */
@NullMarked
package org.aprstelemetry.codec;

import org.jspecify.annotations.NullMarked;
