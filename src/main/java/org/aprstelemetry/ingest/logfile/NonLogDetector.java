package org.aprstelemetry.ingest.logfile;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.Notice;

/** Recognises, by their first line, files that people mistake for packet logs. */
final class NonLogDetector {
    private static final String SEND_A_LOG =
            "Send a log of raw packets, such as aprs.fi's raw page or Dire Wolf's console output";

    private static final List<FileType> FILE_TYPES = List.of(
            new FileType(
                    "\"?chan\\W{1,3}utime\\W{1,3}isotime|\\d{1,2},\\d{10},\\d{4}-\\d\\d-\\d\\dT[\\d:]{8}Z,[\\w-]{1,9},[\\w?-]{0,10},[^,>]{0,20},\\d,",
                    "Dire Wolf's -L or -l CSV log, which holds decoded fields and no packets",
                    "Send Dire Wolf's console output, as from direwolf -t 0 -T \"%F %T\" | tee aprs.log, or set aprs.kiss.host to listen to it"),
            new FileType(
                    "aprs-telemetry backup ", "a backup of this service", "Start the service with --aprs.restore=FILE"),
            new FileType(
                    "time,(?:sequence|lasttime),(?!(?i).*(?:packet|raw|frame|tnc2|line))",
                    "a table of decoded values",
                    SEND_A_LOG),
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
                    "RIFF|fLaC|OggS|ID3[\u0002-\u0004]",
                    "a sound recording",
                    "Demodulate it, as with Dire Wolf's atest, and send the output"),
            new FileType(
                    "\u00C0[\u0000\u0010]",
                    "a capture of KISS frames",
                    "Turn it into text, as with kissutil, or set aprs.kiss.host to listen to the modem"));

    private NonLogDetector() {}

    private record FileType(Pattern start, Notice notice) {
        FileType(String start, String what, String instead) {
            this(Pattern.compile(start), new Notice("not-a-log", "This is " + what + ". " + instead));
        }
    }

    /** Returns an error that says what the file is and what to send instead, or nothing if it may be a log. */
    static Optional<Notice> recognise(LogLine first) {
        return FILE_TYPES.stream()
                .filter(type -> !first.startsWithPacket()
                        && type.start().matcher(first.text()).lookingAt())
                .map(FileType::notice)
                .findFirst();
    }
}
