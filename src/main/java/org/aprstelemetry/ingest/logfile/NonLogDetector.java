package org.aprstelemetry.ingest.logfile;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the lines of a log, but only one error for any other file, so that nothing of it is stored. Common kinds
 * are named by their first line. Any other file is refused if it has many control bytes before its first packet.
 */
final class NonLogDetector implements LineSource {
    private static final String SEND_A_LOG =
            "Send a log of raw packets, such as aprs.fi's raw page or Dire Wolf's console output";

    private static final List<FileType> FILE_TYPES = List.of(
            new FileType(
                    "aprs-telemetry backup ", "a backup of this service", "Start the service with --aprs.restore=FILE"),
            new FileType(
                    "time,sequence,(?!(?i).*(?:packet|raw|frame|tnc2|line))", "an export of scaled values", SEND_A_LOG),
            new FileType(
                    "(?i)<!doctype html|<html",
                    "a saved web page",
                    "Copy the raw packets from the page into a text file, and send that"),
            new FileType("<\\?xml|<gpx|<kml", "an XML file such as GPX or KML, which holds no packets", SEND_A_LOG),
            new FileType(
                    "PK\u0003\u0004",
                    "a zip archive or an office document",
                    "Unpack it, or save it as text or CSV, and send that"),
            new FileType(
                    "\u00D0\u00CF\u0011\u00E0|\\{\\\\rtf|%PDF-",
                    "an office document", "Save it as plain text or CSV, and send that"),
            new FileType(
                    "BZh\\d1AY|\u00FD7zXZ|7z\u00BC\u00AF|\\(\u00B5/\u00FD",
                    "compressed with something other than gzip",
                    "Unpack it, and send that"),
            new FileType(
                    "\u0089PNG|\u00FF\u00D8\u00FF|GIF8[79]a|(?s:RIFF....WEBP|BM....\\x00{4}|....ftyp)|II\\*\\x00|MM\\x00\\*",
                    "a picture or a video", SEND_A_LOG),
            new FileType(
                    "SQLite format 3|(?s:.{257}ustar)|\u00D4\u00C3\u00B2\u00A1|\\x7FELF",
                    "a database, a tar archive or another binary file",
                    SEND_A_LOG),
            new FileType(
                    "RIFF|fLaC|OggS|ID3[\u0002-\u0004]",
                    "a sound recording",
                    "Demodulate it, as with Dire Wolf's atest, and send the output"),
            new FileType(
                    "\u00C0[\u0000\u0010]",
                    "a capture of KISS frames",
                    "Turn it into text, as with kissutil, or set aprs.kiss.host to listen to the modem"));

    private static final Notice BINARY = new Notice("not-a-log", "This is a binary file. " + SEND_A_LOG);

    /** Chance alone forms this in about one binary file of 10,000. */
    static final Pattern PACKET_HEADER =
            Pattern.compile("[A-Za-z0-9-]{3,9}>[A-Z0-9-]{2,9}(?:,[\\w*-]{1,32}){0,12}[: ]");

    /** How much of a file is held back while it has shown no packet. A serial capture may start with noise. */
    private static final int PROBE_BYTES = 1 << 16;

    /** Random bytes have a tenth of control bytes, and text has next to none. */
    private static final double MAX_CONTROL_RATIO = 0.02;

    /** A single mangled packet may have a few control bytes, and is kept. */
    private static final int MIN_CONTROLS = 8;

    private final LineSource lines;
    private @Nullable Deque<LogLine> probed;
    private boolean ended;

    NonLogDetector(LineSource lines) {
        this.lines = lines;
    }

    @Override
    public @Nullable LogLine next() throws IOException {
        if (probed == null) {
            probed = probe();
        }
        return probed.isEmpty() && !ended ? lines.next() : probed.poll();
    }

    private Deque<LogLine> probe() throws IOException {
        Deque<LogLine> start = new ArrayDeque<>();
        long bytes = 0;
        long controls = 0;
        while (bytes < PROBE_BYTES) {
            LogLine line = lines.next();
            if (line == null) {
                ended = true;
                break;
            }
            Optional<Notice> known = start.isEmpty() ? recognise(line) : Optional.empty();
            if (known.isPresent()) {
                return refuse(known.get());
            }
            start.add(line);
            if (PACKET_HEADER.matcher(line.text()).find()) {
                return start;
            }
            bytes += line.text().length() + 1;
            controls += line.text().chars().filter(NonLogDetector::isControl).count();
        }
        return controls >= MIN_CONTROLS && controls > MAX_CONTROL_RATIO * bytes ? refuse(BINARY) : start;
    }

    private Deque<LogLine> refuse(Notice error) {
        ended = true;
        return new ArrayDeque<>(List.of(LogLine.of(1, "").withError(error)));
    }

    /** Logs have tabs, runs of NUL after a crash, and the bytes from ESC on in colour codes and Mic-E. */
    private static boolean isControl(int c) {
        return c > 0 && c < 0x1B && c != '\t';
    }

    private record FileType(Pattern start, Notice notice) {
        FileType(String start, String what, String instead) {
            this(Pattern.compile(start), new Notice("not-a-log", "This is " + what + ". " + instead));
        }
    }

    /** Returns an error that says what the file is and what to send instead, or nothing if it may be a log. */
    private static Optional<Notice> recognise(LogLine first) {
        return FILE_TYPES.stream()
                .filter(type -> !first.startsWithPacket()
                        && type.start().matcher(first.text()).lookingAt())
                .map(FileType::notice)
                .findFirst();
    }
}
