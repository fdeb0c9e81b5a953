package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/** A value that cannot be used. The message names the field, the value and what is allowed. */
public final class InvalidFieldException extends IllegalArgumentException {

    private static final int LONGEST_QUOTE = 120;

    public InvalidFieldException(String field, @Nullable Object value, String allowed) {
        super(message(field, value, allowed));
    }

    public static String message(String field, @Nullable Object value, String allowed) {
        return field + " is " + describe(value) + "; it must be " + allowed;
    }

    /** Returns the value, or throws this exception if the value is null. */
    public static <T> T require(String field, @Nullable T value, String allowed) {
        if (value == null) {
            throw new InvalidFieldException(field, null, allowed);
        }
        return value;
    }

    private static String describe(@Nullable Object value) {
        if (value == null) {
            return "missing";
        }
        String text = value.toString();
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return value instanceof CharSequence ? '"' + shown + '"' : shown;
    }
}
