package org.aprstelemetry.ingest.logfile;

import java.time.Instant;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lines that start with {@code #}: an APRS-IS server's comments, and Xastir's timestamp for the next packet. */
final class HashLineShape extends LogShape {

    private static final Pattern XASTIR = Pattern.compile("# (\\d{9,10})(?:\\s|$)");

    private @Nullable ParsedTime timeOfNext;

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        if (line.text().startsWith("#")) {
            Matcher xastir = XASTIR.matcher(line.text());
            timeOfNext =
                    xastir.lookingAt() ? ParsedTime.of(Instant.ofEpochSecond(Long.parseLong(xastir.group(1)))) : null;
            // Xastir's gateway log also has lines that say what it did with each packet.
            hasOtherOutput |= timeOfNext != null;
        } else if (timeOfNext != null && !line.text().isBlank()) {
            next.accept(line.with(line.text(), timeOfNext));
            timeOfNext = null;
        } else {
            next.accept(line);
        }
    }
}
