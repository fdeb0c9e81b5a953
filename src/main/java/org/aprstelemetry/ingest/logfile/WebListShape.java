package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists on web pages that avoid the header's arrow. That of the ISS writes a square bracket, and others HTML's entity. */
final class WebListShape extends LogShape {
    private static final Pattern HEADER =
            Pattern.compile("(?<![\\w\\[-])[A-Z0-9-]{3,9}(]|&gt;)[A-Z0-9-]{2,9}(?:,[\\w*-]{1,32}){0,12}:");

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        Matcher header = line.startsWithPacket() ? null : HEADER.matcher(text);
        if (header == null || !header.find() || text.lastIndexOf('>', header.start()) >= 0) {
            next.accept(line);
        } else if (header.group(1).equals("]")) {
            next.accept(line.with(text.substring(0, header.start(1)) + ">" + text.substring(header.end(1))));
        } else {
            next.accept(line.with(text.replace("&gt;", ">")
                    .replace("&lt;", "<")
                    .replace("&quot;", "\"")
                    .replace("&amp;", "&")));
        }
    }
}
