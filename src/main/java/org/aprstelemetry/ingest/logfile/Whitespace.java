package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Handles text copied from a web page, where a space may be a no-break space in Latin-1 or in UTF-8. */
final class Whitespace {

    private static final char NO_BREAK = '\u00A0';
    private static final String NO_BREAK_IN_UTF_8 = "\u00C2\u00A0";

    private Whitespace() {}

    static String stripLeading(String text) {
        int at = 0;
        while (at < text.length()
                && (" \t\0\u001A".indexOf(text.charAt(at)) >= 0
                        || text.charAt(at) == NO_BREAK
                        || text.startsWith(NO_BREAK_IN_UTF_8, at))) {
            at++;
        }
        return text.substring(at);
    }

    static String stripLineEnd(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(0, end);
    }

    /** Replaces no-break spaces. A lone A0 byte is kept in valid UTF-8, where it is part of another character. */
    static String normalise(String text) {
        if (text.indexOf(NO_BREAK) < 0) {
            return text;
        }
        String spaced = text.replace(NO_BREAK_IN_UTF_8, " ");
        boolean utf8 = Arrays.equals(
                new String(spaced.getBytes(ISO_8859_1), UTF_8).getBytes(UTF_8), spaced.getBytes(ISO_8859_1));
        return utf8 ? spaced : spaced.replace(NO_BREAK, ' ');
    }
}
