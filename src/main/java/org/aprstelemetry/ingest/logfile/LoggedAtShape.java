package org.aprstelemetry.ingest.logfile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A serial logger that opens with {@code LOG BEGINNING ON} and writes {@code < LOGGED AT Sat Nov 14 08:47:06 2015 >}
 * after whatever it has read, even in the middle of a packet.
 */
final class LoggedAtShape extends LogShape {

    private static final Pattern MARK = Pattern.compile(" {0,2}< LOGGED AT ([^<>]{20,30}) >\\s*$");
    private static final int MAX_UNMARKED = 1000;

    private final TimeParser times;
    private final List<LogLine> unmarked = new ArrayList<>();
    private ParsedTime lastMark = ParsedTime.NONE;

    LoggedAtShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine read, Consumer<LogLine> next) {
        hasOtherOutput |=
                read.text().startsWith("LOG BEGINNING ON ") || read.text().startsWith("< LOGGED AT ");
        if (!hasOtherOutput) {
            next.accept(read);
            return;
        }
        LogLine line = rejoined(read);
        Matcher mark = MARK.matcher(line.text());
        ParsedTime time = mark.find() ? times.parse(mark.group(1)) : null;
        if (time == null) {
            unmarked.add(line);
        } else {
            lastMark = time;
            // The text before a mark may be the start of a line that the mark cut in two.
            pending = mark.start() == 0 ? null : line.with(line.text().substring(0, mark.start()));
        }
        if (time != null || unmarked.size() >= MAX_UNMARKED) {
            release(next);
        }
    }

    @Override
    void finish(Consumer<LogLine> next) {
        if (pending != null) {
            unmarked.add(pending);
        }
        release(next);
    }

    /** Joins a line that a mark cut in two. The result has the number of the line on which the header ends. */
    private LogLine rejoined(LogLine rest) {
        LogLine start = pending;
        pending = null;
        if (start == null) {
            return rest;
        }
        boolean hasHeader = start.text().indexOf(':') >= 0;
        if ((hasHeader && rest.startsWithPacket())
                || start.text().length() + rest.text().length() > LogEntry.MAX_LINE_BYTES) {
            unmarked.add(start);
            return rest;
        }
        return (hasHeader ? start : rest).with(start.text() + rest.text());
    }

    private void release(Consumer<LogLine> next) {
        unmarked.forEach(line -> next.accept(line.with(line.text(), lastMark)));
        unmarked.clear();
    }
}
