package org.aprstelemetry.codec;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning of the decoder, with the bytes that it is about.
 *
 * @param start the offset of the first of those bytes
 * @param end the offset just past the last
 * @param fixed the packet without this fault, if there is only one way to mend it
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
public record Fault(Notice notice, Severity severity, int start, int end, byte @Nullable [] fixed) {

    /** How much a fault matters, the gravest first. */
    public enum Severity {
        /** Receivers lose or misread data. */
        ERROR,
        /** It is against a specification. */
        WARNING,
        /** It is worth knowing, or was done on the way and not by the sender. */
        ADVICE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
