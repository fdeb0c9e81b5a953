package org.aprstelemetry.ingest.logfile;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A TNC's monitor output: prompts before a packet, and a time and {@code <UI>:} between its header and its text. */
final class TncCaptureShape implements LogShape {

    private static final Pattern PROMPTS = Pattern.compile("(?:[cmd]{1,3}: ?){1,20}");
    private static final Pattern HEADER =
            Pattern.compile("([\\w-]+>[\\w*,-]+)(?: ?\\[([^\\]]{1,40})])?(:? ?<{1,2}UI[^<>]{0,30}>{1,2})?:");

    private final TimeParser times;
    private boolean seen;

    /** A header whose text the TNC puts on the next line. */
    private @Nullable LogLine header;

    TncCaptureShape(TimeParser times) {
        this.times = times;
    }

    @Override
    public void read(LogLine read, Consumer<LogLine> next) {
        LogLine line = withoutPrompts(read);
        if (header != null && !line.startsWithPacket()) {
            if (!line.text().isEmpty()) {
                next.accept(header.with(header.text() + line.text()));
                header = null;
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
        seen = true;
        ParsedTime time = monitor.group(2) == null ? null : times.whole(monitor.group(2));
        LogLine packet = line.with(
                monitor.group(1) + ":" + text.substring(monitor.end()), requireNonNullElse(time, line.time()));
        if (text.substring(monitor.end()).isBlank()) {
            header = packet.with(monitor.group(1) + ":");
        } else {
            next.accept(packet);
        }
    }

    @Override
    public boolean chatters() {
        return seen;
    }

    @Override
    public void finish(Consumer<LogLine> next) {
        if (header != null) {
            next.accept(header);
            header = null;
        }
    }

    /** A packet with a q-construct came from APRS-IS, so any marks in it are some gateway's fault and its own text. */
    private static boolean hasMarks(Matcher monitor) {
        return (monitor.group(2) != null || monitor.group(3) != null)
                && !monitor.group(1).contains(",qA");
    }

    /** Spares bare packets the pattern. */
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
        seen = true;
        return line.with(line.text().substring(prompts.end()));
    }
}
