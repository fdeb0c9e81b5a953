package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The escape sequences that a terminal program leaves in a capture of its screen. */
final class ColourCodeShape extends LogShape {

    private static final Pattern CODE = Pattern.compile("\u001B\\[[0-9;?]{0,40}[A-Za-z]");

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        // An escape byte inside a bare packet is the packet's own.
        boolean coloured = text.indexOf('\u001B') >= 0 && !line.startsWithPacket();
        next.accept(
                coloured ? line.with(Whitespace.stripLeading(CODE.matcher(text).replaceAll(""))) : line);
    }
}
