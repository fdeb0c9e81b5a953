package org.aprstelemetry.ingest.logfile;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aprstelemetry.model.order.TimeSource;

/** Any time in front of a packet, as scripts and {@code ts} write it, in brackets or not. The service's own export marks a time that is not real. */
final class TimeInFrontShape extends LogShape {

    /**
     * The text between the timestamp and the packet. Monitors add R or T for received or transmitted. A bar counts only
     * when it does not open a telemetry block.
     */
    private static final Pattern SEPARATOR =
            Pattern.compile("(?:]|[RT](?= ))?(?:[\\s:,;]|- |\\|(?= |[\\w-]{1,9}>)){0,40}");

    private final TimeParser times;

    TimeInFrontShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        TimeParser.Found found = line.startsWithPacket() ? null : times.parseAt(text, text.startsWith("[") ? 1 : 0);
        if (found == null) {
            next.accept(line);
            return;
        }
        LogLine rest = line.with(text.substring(Math.min(found.end() + 1, text.length())), found.time());
        if (text.startsWith(" ", found.end()) && rest.startsWithPacket()) {
            next.accept(rest);
            return;
        }
        for (TimeSource source : List.of(TimeSource.ASSIGNED, TimeSource.ABSENT)) {
            String mark = source.mark() + " ";
            if (text.startsWith(mark, found.end())) {
                next.accept(line.with(
                        text.substring(found.end() + mark.length()),
                        found.time().from(source)));
                return;
            }
        }
        Matcher separator = SEPARATOR.matcher(text).region(found.end(), text.length());
        next.accept(rest.with(text.substring(separator.lookingAt() ? separator.end() : found.end())));
    }
}
