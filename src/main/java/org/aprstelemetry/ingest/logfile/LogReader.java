package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.RawText;
import org.jspecify.annotations.Nullable;

/**
 * Passes each line through every {@link LogShape} in order, and decides whether the text that remains is a packet, an
 * error, or other program output to ignore. A new shape goes into the list in the constructor.
 */
final class LogReader implements PacketSource {

    /** How many lines above the first packet may be a title or a program's banner. */
    private static final int LONGEST_PREAMBLE = 50;

    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

    private static final Pattern NEARLY_A_HEADER = Pattern.compile("[^>:]{1,20}>[A-Z0-9-]{2,9}[,:]");

    private static final Notice NO_PACKET =
            new Notice("no-packet", "The line holds no packet; a packet looks like N0CALL>APRS:!4530.00N/01215.00E-");

    private final Lines lines;
    private final List<LogShape> shapes;

    /** For each shape, the consumer of its output: the next shape, or {@link #accept} after the last one. */
    private final List<Consumer<LogLine>> successors = new ArrayList<>();

    private final Deque<LogEntry> ready = new ArrayDeque<>();

    /** Errors for the lines above the first packet. They are dropped as a title if a packet follows. */
    private final List<LogEntry> preamble = new ArrayList<>();

    private boolean inPreamble;
    private boolean lastLineUnchanged;
    private boolean ended;
    private long number;

    LogReader(LineSplitter splitter, LogOptions options) {
        this(splitter::next, options, true);
    }

    LogReader(List<String> texts, LogOptions options) {
        this(linesOf(texts.iterator()), options, false);
    }

    private LogReader(Lines lines, LogOptions options, boolean mayHaveTitle) {
        this.lines = lines;
        this.inPreamble = mayHaveTitle;
        TimeParser times = new TimeParser(options);
        // Each shape sees what the earlier ones left. TextInFrontShape accepts any prefix, so it must stay last.
        this.shapes = List.of(
                new ColourCodeShape(),
                new Ax25MonitorShape(times),
                new JsonLinesShape(times),
                new CsvShape(times),
                new HashLineShape(),
                new AprxShape(times),
                new AprsFiShape(times),
                new TimeInFrontShape(times),
                new DireWolfShape(times),
                new LoggedAtShape(times),
                new TncCaptureShape(times),
                new TextInFrontShape(times));
        Consumer<LogLine> next = this::accept;
        for (int i = shapes.size() - 1; i >= 0; i--) {
            LogShape shape = shapes.get(i);
            Consumer<LogLine> successor = next;
            successors.add(0, successor);
            next = line -> shape.read(line, successor);
        }
    }

    @Override
    public @Nullable LogEntry next() throws IOException {
        while (ready.isEmpty() && !ended) {
            String text = lines.next();
            if (text == null) {
                finish();
            } else {
                read(++number, text);
            }
        }
        return ready.poll();
    }

    private void read(long lineNumber, String raw) {
        String text = raw.startsWith(BYTE_ORDER_MARK) ? raw.substring(BYTE_ORDER_MARK.length()) : raw;
        LogLine line = new LogLine(lineNumber, text, ParsedTime.NONE, null);
        if (lineNumber == 1 && inPreamble && rejectIfNotALog(line)) {
            return;
        }
        if (raw.length() > LogEntry.MAX_LINE_BYTES) {
            endPreamble();
            ready.add(LogEntry.tooLong(lineNumber, text.getBytes(ISO_8859_1)));
            return;
        }

        // Fast path: after a line has passed every shape unchanged, no shape is waiting for more, so a bare packet can
        // skip them all. A shape that edits lines that start with a packet needs an exception here.
        if (lastLineUnchanged && line.startsWithPacket() && !TncCaptureShape.mayHaveMarks(text)) {
            ready.add(new LogEntry(lineNumber, text.getBytes(ISO_8859_1), null, null));
        } else {
            shapes.get(0).read(line.with(Whitespace.stripLeading(text)), successors.get(0));
            LogEntry last = ready.peekLast();
            lastLineUnchanged = last != null
                    && last.line() == lineNumber
                    && last.error() == null
                    && last.receivedAt() == null
                    && last.packet().length == text.length()
                    && line.startsWithPacket();
        }
    }

    /** Ends the input with one error if the file is not a log, which is more useful than an error for each line. */
    private boolean rejectIfNotALog(LogLine first) {
        NonLogDetector.recognise(first).ifPresent(error -> {
            ready.add(new LogEntry(1, new byte[0], null, error));
            ended = true;
        });
        return ended;
    }

    private void accept(LogLine line) {
        String text = line.text();
        if (text.isBlank()) {
            return;
        }
        byte[] bytes = RawText.unescape(text.getBytes(ISO_8859_1));
        if (line.startsWithPacket() || text.charAt(0) == '|' || hasMangledHeader(text)) {
            preamble.clear();
            inPreamble = false;
            ParsedTime time = line.time();
            ready.add(new LogEntry(line.number(), bytes, time.instant(), line.warning(), time.error()));
        } else if (!hasOtherOutput()) {
            (inPreamble ? preamble : ready).add(new LogEntry(line.number(), bytes, null, NO_PACKET));
            if (preamble.size() > LONGEST_PREAMBLE) {
                endPreamble();
            }
        }
    }

    /** Whether the text is a packet with a broken header. The test is stricter in a log that has other output. */
    private boolean hasMangledHeader(String text) {
        int arrow = text.indexOf('>');
        return arrow >= 0
                && text.indexOf(':', arrow) > 0
                && (!hasOtherOutput() || NEARLY_A_HEADER.matcher(text).lookingAt());
    }

    private boolean hasOtherOutput() {
        return shapes.stream().anyMatch(shape -> shape.hasOtherOutput);
    }

    private void finish() {
        for (int i = 0; i < shapes.size(); i++) {
            shapes.get(i).finish(successors.get(i));
        }
        endPreamble();
        ended = true;
    }

    private void endPreamble() {
        ready.addAll(preamble);
        preamble.clear();
        inPreamble = false;
    }

    private static Lines linesOf(Iterator<String> texts) {
        return () -> {
            if (!texts.hasNext()) {
                return null;
            }
            String text = texts.next();
            int end = text.length();
            while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
                end--;
            }
            return new String(text.substring(0, end).getBytes(UTF_8), ISO_8859_1);
        };
    }

    private interface Lines {
        @Nullable
        String next() throws IOException;
    }
}
