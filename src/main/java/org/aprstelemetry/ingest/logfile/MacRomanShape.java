package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A web page that was saved as text in the Mac Roman encoding. It is known by that encoding's no-break spaces in a
 * line's time, and from there on each line is converted to UTF-8.
 */
final class MacRomanShape extends LogShape {
    private static final char NO_BREAK = '\u00CA';
    private static final Pattern IN_TIME =
            Pattern.compile("\\d\u00CA\\d\\d:\\d\\d|\\d:\\d\\d(?:\u00CA[A-Z]| [A-Z]{2,5}:\u00CA)");

    private @Nullable Charset encoding;

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        if (encoding == null
                && text.indexOf(NO_BREAK) > 0
                && !line.startsWithPacket()
                && IN_TIME.matcher(text).find()) {
            encoding = Charset.forName("x-MacRoman");
        }
        next.accept(
                encoding == null
                        ? line
                        : line.with(Whitespace.stripLeading(new String(
                                new String(text.getBytes(ISO_8859_1), encoding).getBytes(UTF_8), ISO_8859_1))));
    }
}
