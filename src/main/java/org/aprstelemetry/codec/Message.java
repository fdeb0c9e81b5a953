package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * A text message.
 *
 * @param addressee whom it is for
 * @param text what it says
 * @param number the message number, when the sender wants an acknowledgement
 */
public record Message(
        String addressee, String text, @Nullable String number) {}
