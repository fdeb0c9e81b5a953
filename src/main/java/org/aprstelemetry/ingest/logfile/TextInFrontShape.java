package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.Notice;

/** The fallback for unknown log formats: any text, followed by a well-formed packet. */
final class TextInFrontShape extends LogShape {
    private static final Notice SKIPPED = new Notice(
            "text-before-packet", "The line starts with text that is no part of a packet, which was skipped");

    /** The prefix of a LoRa frame: as raw bytes, escaped, or converted to UTF-8. */
    private static final String LORA = "<\u00FF\u0001|<<0xff><0x01>|<\u00C3\u00BF\u0001";

    /** A source must follow a separator, or else the end of a mangled callsign would pass for one. */
    private static final Pattern HEADER = Pattern.compile("(?:[\\s:,;|\\[\\]>()=\"'`]|" + LORA + ")"
            + "([A-Za-z0-9][A-Za-z0-9-]{1,7}[A-Za-z0-9]>[A-Z0-9][A-Z0-9-]{1,8}(?:,[\\w*-]{1,32}){0,12}:.)");

    /** A callsign with a stray space ({@code N0 CALL>}): short enough for a source, and no callsign after the space. */
    private static final Pattern SPLIT_CALLSIGN =
            Pattern.compile("(?=[\\w -]{1,9}\\w>)[\\w-]+ (?![A-Z0-9]{1,3}\\d[A-Z])");

    private static final Pattern WORD_START = Pattern.compile("(?<![\\w./-]|\\d:)\\w");

    private final TimeParser times;
    private boolean hasSeenPacket;

    TextInFrontShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        Matcher header = line.startsWithPacket() ? null : HEADER.matcher(line.text());
        if (header == null || SPLIT_CALLSIGN.matcher(line.text()).lookingAt() || !header.find()) {
            hasSeenPacket |= header == null;
            next.accept(line);
            return;
        }
        // If the log's first packet has text in front, its program probably prints other lines too.
        hasOtherOutput |= !hasSeenPacket;
        String front = line.text().substring(0, header.start(1));
        QuotedText packet = QuotedText.after(front, line.text().substring(header.start(1)));
        next.accept(line.with(packet.text(), timeIn(front + " " + packet.rest(), line))
                .withWarning(SKIPPED));
    }

    private ParsedTime timeIn(String text, LogLine line) {
        Matcher word = WORD_START.matcher(text);
        while (line.time().equals(ParsedTime.NONE) && word.find()) {
            TimeParser.Found found = times.parseInText(text, word.start());
            if (found != null) {
                return found.time();
            }
        }
        return line.time();
    }
}
