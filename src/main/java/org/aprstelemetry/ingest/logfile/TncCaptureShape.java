package org.aprstelemetry.ingest.logfile;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A TNC's monitor output: prompts before a packet, and a time and {@code <UI>:} between its header and its text. */
final class TncCaptureShape extends LogShape {

    private static final Pattern PROMPTS = Pattern.compile("(?:[cmd]{1,3}: ?){1,20}");
    private static final Pattern HEADER =
            Pattern.compile("([\\w-]+>[\\w*,-]+)(?: ?\\[([^\\]]{1,40})])?(:? ?<{1,2}UI[^<>]{0,30}>{1,2})?:");

    private final TimeParser times;

    TncCaptureShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine read, Consumer<LogLine> next) {
        LogLine line = withoutPrompts(read);
        if (pending != null && !line.startsWithPacket()) {
            if (!line.text().isEmpty()) {
                next.accept(pending.with(pending.text() + line.text()));
                pending = null;
            }
            return;
        }
        finish(next);
        String text = line.text();
        Matcher monitor = mayHaveMarks(text) ? HEADER.matcher(text) : null;
        if (monitor == null || !monitor.lookingAt() || !hasMarks(monitor)) {
            next.accept(line);
            return;
        }
        hasOtherOutput = true;
        ParsedTime time = monitor.group(2) == null ? null : times.parse(monitor.group(2));
        LogLine packet = line.with(
                monitor.group(1) + ":" + text.substring(monitor.end()), requireNonNullElse(time, line.time()));
        if (text.substring(monitor.end()).isBlank()) {
            // The TNC puts the text on the next line.
            pending = packet.with(monitor.group(1) + ":");
        } else {
            next.accept(packet);
        }
    }

    /** A packet with a q-construct came from APRS-IS, so TNC marks in it came from a faulty gateway and are kept. */
    private static boolean hasMarks(Matcher monitor) {
        return (monitor.group(2) != null || monitor.group(3) != null)
                && !monitor.group(1).contains(",qA");
    }

    /** A cheap test that lets most bare packets skip the regular expression. */
    static boolean mayHaveMarks(String text) {
        int bracket = text.indexOf('[');
        return text.indexOf('<') >= 0 || (bracket >= 0 && bracket < text.indexOf(':'));
    }

    private LogLine withoutPrompts(LogLine line) {
        Matcher prompts =
                line.startsWithPacket() || !line.text().contains("cmd:") ? null : PROMPTS.matcher(line.text());
        if (prompts == null || !prompts.lookingAt()) {
            return line;
        }
        hasOtherOutput = true;
        return line.with(line.text().substring(prompts.end()));
    }
}
