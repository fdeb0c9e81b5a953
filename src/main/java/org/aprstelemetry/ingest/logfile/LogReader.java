package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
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

    static final Notice NO_PACKET =
            new Notice("no-packet", "The line holds no packet; a packet looks like N0CALL>APRS:!4530.00N/01215.00E-");

    private final LineSource lines;
    private final TimeParser times;
    private final List<LogShape> shapes;

    /** For each shape, the consumer of its output: the next shape, or {@link #accept} after the last one. */
    private final List<Consumer<LogLine>> successors = new ArrayList<>();

    private final Deque<LogEntry> ready = new ArrayDeque<>();

    /** Errors for the lines above the first packet. They are dropped as a title if a packet follows. */
    private final List<LogEntry> preamble = new ArrayList<>();

    private boolean inPreamble;
    private boolean lastLineWasPlain;
    private boolean ended;

    LogReader(LineSource lines, LogOptions options, TimeParser times, boolean mayHaveTitle) {
        this.lines = lines;
        this.times = times;
        this.inPreamble = mayHaveTitle;

        // Each shape sees what the earlier ones left. TextInFrontShape accepts any prefix, so it must stay last.
        this.shapes = List.of(
                new ColourCodeShape(),
                new MacRomanShape(),
                new Ax25MonitorShape(times),
                new JsonLinesShape(times),
                new FieldTableShape(times, options.station()),
                new CsvShape(times),
                new HashLineShape(),
                new AprxShape(times),
                new AprsFiShape(times),
                new TimeInFrontShape(times),
                new DireWolfShape(times),
                new LoggedAtShape(times),
                new LabelledAddressShape(),
                new WebListShape(),
                new TncCaptureShape(times),
                new HexFrameShape(),
                new TextInFrontShape(times));
        Consumer<LogLine> next = this::accept;
        for (int i = shapes.size() - 1; i >= 0; i--) {
            LogShape shape = shapes.get(i);
            Consumer<LogLine> successor = next;
            successors.add(0, successor);
            next = line -> {
                if (line.error() == null) {
                    shape.read(line, successor);
                } else {
                    accept(line);
                }
            };
        }
    }

    @Override
    public @Nullable LogEntry next() throws IOException {
        while (ready.isEmpty() && !ended) {
            LogLine line = lines.next();
            if (line == null) {
                finish();
            } else if (line.error() != null) {
                accept(line);
            } else {
                read(line);
            }
        }
        return ready.poll();
    }

    private void read(LogLine line) {
        long lineNumber = line.number();
        String raw = line.text();
        String text = raw.startsWith(BYTE_ORDER_MARK) ? raw.substring(BYTE_ORDER_MARK.length()) : raw;
        if (raw.length() > LogEntry.MAX_LINE_BYTES) {
            endPreamble();
            ready.add(LogEntry.tooLong(lineNumber, text.getBytes(ISO_8859_1)));
            return;
        }

        // Fast path: after the shapes have found nothing more in a plain line, none of them is waiting for more, so the
        // next plain line can skip them all.
        LogEntry plain = plainEntry(line.with(text));
        if (plain != null && lastLineWasPlain) {
            ready.add(plain);
        } else {
            shapes.get(0).read(line.with(Whitespace.stripLeading(text)), successors.get(0));
            LogEntry last = ready.peekLast();
            lastLineWasPlain = plain != null
                    && last != null
                    && last.line() == lineNumber
                    && Objects.equals(last.error(), plain.error())
                    && Objects.equals(last.receivedAt(), plain.receivedAt())
                    && Arrays.equals(last.packet(), plain.packet());
        }
    }

    /**
     * Reads a line that is a packet alone, or a complete time, a space and a packet. It returns null for any other line. A
     * shape that edits such lines needs an exception here.
     */
    private @Nullable LogEntry plainEntry(LogLine line) {
        LogLine packet = line;
        if (!line.startsWithPacket()) {
            String text = line.text();
            TimeParser.Found time = times.completeAt(text, 0);
            if (time == null || !text.startsWith(" ", time.end()) || ColourCodeShape.mayHaveCodes(text)) {
                return null;
            }
            packet = line.with(text.substring(time.end() + 1), time.time());
        }
        return packet.startsWithPacket() && !TncCaptureShape.mayHaveMarks(packet.text())
                ? new LogEntry(line.number(), packet.text().getBytes(ISO_8859_1), packet.time(), null)
                : null;
    }

    private void accept(LogLine line) {
        String text = line.text();
        if (text.isBlank() && line.error() == null) {
            return;
        }
        byte[] bytes = RawText.unescape(text.getBytes(ISO_8859_1));
        if (line.error() != null) {
            endPreamble();
            ready.add(LogEntry.unusable(line.number(), bytes, line.error()));
        } else if (line.startsWithPacket() || text.charAt(0) == '|' || hasMangledHeader(text)) {
            preamble.clear();
            inPreamble = false;
            ready.add(new LogEntry(line.number(), bytes, line.time(), line.warning()));
        } else if (!hasOtherOutput()) {
            (inPreamble ? preamble : ready).add(LogEntry.unusable(line.number(), bytes, NO_PACKET));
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
}
