package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Removes the ANSI escape sequences, such as colour codes, that remain in a capture of a terminal. */
final class ColourCodeShape extends LogShape {

    private static final Pattern CODE = Pattern.compile("\u001B\\[[0-9;?]{0,40}[A-Za-z]");

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        // An escape byte in a line that starts with a packet belongs to the packet.
        boolean coloured = mayHaveCodes(text) && !line.startsWithPacket();
        next.accept(
                coloured ? line.with(Whitespace.stripLeading(CODE.matcher(text).replaceAll(""))) : line);
    }

    static boolean mayHaveCodes(String text) {
        return text.indexOf('\u001B') >= 0;
    }
}
