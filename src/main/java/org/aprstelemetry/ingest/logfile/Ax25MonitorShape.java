package org.aprstelemetry.ingest.logfile;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * AX.25 monitors such as multimon-ng, axlisten and AGW: {@code fm N0CALL to APZ001 via WIDE2-1 UI pid=F0}, with the
 * text on the next line. axlisten numbers its lines, and wraps a long text.
 */
final class Ax25MonitorShape extends LogShape {
    private static final String CALL = "[A-Z0-9]{1,9}(?:-\\d{1,2})?";
    private static final Pattern HEADER = Pattern.compile("\\b[Ff]m (" + CALL + ") [Tt]o (" + CALL + ")"
            + "(?: [Vv]ia (" + CALL + "\\*?(?:[ ,](?!UI)" + CALL + "\\*?){0,7}))?(.*)");
    private static final Pattern UI_FRAME = Pattern.compile("\\bUI");
    private static final Pattern NUMBERED = Pattern.compile("0[0-9A-F]{2}0  (.*)", Pattern.DOTALL);
    private static final Pattern CLOCK = Pattern.compile("\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?");

    private final TimeParser times;

    Ax25MonitorShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        Matcher header = line.startsWithPacket() || !text.contains("m ") ? null : HEADER.matcher(text);
        Matcher numbered = pending == null ? null : NUMBERED.matcher(text);
        if (header != null && header.find() && text.lastIndexOf('>', header.start()) < 0) {
            finish(next);
            hasOtherOutput = true;
            pending = UI_FRAME.matcher(header.group(4)).find()
                    ? line.with(Tnc2Header.of(header.group(1), header.group(2), header.group(3)), time(text, header))
                    : null;
        } else if (pending != null
                && numbered != null
                && numbered.matches()
                && pending.text().length() < LogEntry.MAX_LINE_BYTES) {
            pending = pending.with(pending.text() + numbered.group(1));
        } else if (pending != null
                && pending.text().indexOf(':') == pending.text().length() - 1
                && !line.startsWithPacket()) {
            pending = pending.with(pending.text() + withoutTime(text));
            if (!text.isEmpty()) {
                finish(next);
            }
        } else {
            finish(next);
            next.accept(line);
        }
    }

    /** With --timestamp, multimon-ng puts the time before the text as well. */
    private String withoutTime(String text) {
        TimeParser.Found inFront = times.parseAt(text, text.startsWith("[") ? 1 : 0);
        return inFront == null ? text : text.substring(inFront.end()).replaceFirst("^]?:? ", "");
    }

    private ParsedTime time(String text, Matcher header) {
        TimeParser.Found inFront = times.parseAt(text, text.startsWith("[") ? 1 : 0);
        Matcher clock = CLOCK.matcher(header.group(4));
        return inFront != null
                ? inFront.time()
                : requireNonNullElse(clock.find() ? times.parse(clock.group()) : null, ParsedTime.NONE);
    }
}
