package org.aprstelemetry.ingest.logfile;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A TNC's monitor output: prompts before a packet, and marks such as a port, a time and {@code <UI>:} between its
 * header and its text.
 */
final class TncCaptureShape extends LogShape {

    private static final Pattern PROMPTS = Pattern.compile("(?:[cmd]{1,3}: ?){1,20}");
    private static final Pattern HEADER = Pattern.compile(
            "(?<source>[\\w-]{1,12})(?<star>\\*?)>(?<addresses>[\\w*,>-]{1,120})(?<marks>(?:/\\w{1,2})?(?: Port=\\d{1,2})?"
                    + "(?: ?\\[(?<time>[^\\]]{1,40})])?(?::? ?[<(]{1,2}(?<frame>UI|I|RR|RNR|REJ|SABM|DISC|UA|DM)\\b[^<>()]{0,30}[>)]{1,2}(?: ?\\[(?<timeAfter>[^\\]]{1,40})])?)?)(?::|$)");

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
        if (!requireNonNullElse(monitor.group("frame"), "UI").equals("UI")) {
            return;
        }
        String clock = monitor.group(monitor.group("time") == null ? "timeAfter" : "time");
        ParsedTime time = clock == null ? null : times.parse(clock);
        LogLine header = line.with(tnc2(monitor), requireNonNullElse(time, line.time()));
        if (text.substring(monitor.end()).isBlank()) {
            // The TNC puts the text on the next line.
            pending = header;
        } else {
            next.accept(header.with(header.text() + text.substring(monitor.end())));
        }
    }

    /** A packet with a q-construct came from APRS-IS, so TNC marks in it came from a faulty gateway and are kept. */
    private static boolean hasMarks(Matcher monitor) {
        boolean marked = !monitor.group("star").isEmpty()
                || !monitor.group("marks").isEmpty()
                || monitor.group("addresses").contains(">");
        return marked && !monitor.group("addresses").contains(",qA");
    }

    /** AEA's TNCs write the path before the destination, with an arrow after each hop. */
    private static String tnc2(Matcher monitor) {
        String addresses = monitor.group("addresses");
        int arrow = addresses.lastIndexOf('>');
        return monitor.group("source") + ">" + addresses.substring(arrow + 1)
                + (arrow < 0 ? "" : "," + addresses.substring(0, arrow).replace('>', ',')) + ":";
    }

    /** A cheap test that lets most bare packets skip the regular expression. */
    static boolean mayHaveMarks(String text) {
        int arrows = 0;
        for (int at = 0; at < text.length() && text.charAt(at) != ':'; at++) {
            char c = text.charAt(at);
            if (c == '['
                    || c == '/'
                    || c == ' '
                    || (c == '>' && ++arrows > 1)
                    || (c == '*' && text.startsWith(">", at + 1))) {
                return true;
            }
        }
        return text.indexOf('<') >= 0;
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
