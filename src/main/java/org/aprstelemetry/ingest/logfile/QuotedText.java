package org.aprstelemetry.ingest.logfile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A packet that a program printed in quotes or brackets, without them.
 *
 * @param rest what the line has after the closing quote
 */
record QuotedText(String text, String rest) {
    private static final String OPENING = "\"'`[(";
    private static final String CLOSING = "\"'`])";
    private static final String BEFORE_OPENING = " =:,([{";
    private static final String AFTER_CLOSING = " ,;:.)]}";

    /** The escapes with which Python prints bytes, as in {@code b'...\\r\\n'}. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|([\\\\'\"]))");

    /** In a line of JSON that is malformed or cut short, the packet still ends with its string. */
    private static final Pattern REST_OF_JSON_STRING = Pattern.compile("(.*?)(?<!\\\\)\"");

    private static final Pattern ESCAPED_LINE_END = Pattern.compile("(?:\\\\r)?(?:\\\\n)?$");

    /** Cuts the text at the quote that closes the last character of {@code front}, if that is an opening one. */
    static QuotedText after(String front, String text) {
        Matcher json = front.startsWith("{\"") ? REST_OF_JSON_STRING.matcher(text) : null;
        if (json != null && json.lookingAt()) {
            return new QuotedText(
                    ESCAPE.matcher(json.group(1)).replaceAll(escape -> escape.group(1) == null ? "$2" : "$0"),
                    text.substring(json.end()));
        }
        int kind = OPENING.indexOf(front.charAt(front.length() - 1));
        int close = kind < 0 ? -1 : closing(text, OPENING.charAt(kind), CLOSING.charAt(kind));
        if (close < 0) {
            return new QuotedText(text, "");
        }
        String quoted = ESCAPED_LINE_END.matcher(text.substring(0, close)).replaceFirst("");
        boolean pythonBytes = front.endsWith("b'") || front.endsWith("b\"");
        return new QuotedText(
                pythonBytes
                        ? ESCAPE.matcher(quoted).replaceAll(escape -> escape.group(1) == null ? "$2" : "<0x$1>")
                        : quoted,
                text.substring(close + 1));
    }

    /** A packet may hold quotes itself, so this takes the last one that does not close a later quotation. */
    private static int closing(String text, char opening, char closing) {
        int close = text.lastIndexOf(closing);
        while (close > 0) {
            int open = text.lastIndexOf(opening, close - 1);
            int earlier = open < 1 ? -1 : text.lastIndexOf(closing, open - 1);
            if (earlier < 0 || BEFORE_OPENING.indexOf(text.charAt(open - 1)) < 0 || !canClose(text, earlier)) {
                break;
            }
            close = earlier;
        }
        return close > 0 && canClose(text, close) ? close : -1;
    }

    private static boolean canClose(String text, int at) {
        return at + 1 == text.length() || AFTER_CLOSING.indexOf(text.charAt(at + 1)) >= 0;
    }
}
