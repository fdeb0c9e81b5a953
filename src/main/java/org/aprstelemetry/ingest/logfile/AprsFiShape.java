package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The raw packets page of aprs.fi: {@code 2020-11-07 10:01:02 EST: PACKET [Duplicate position packet]}. */
final class AprsFiShape extends LogShape {

    private static final int TIME_LENGTH = "2020-11-07 10:01:02".length();
    private static final int LONGEST_ZONE = 7;

    private static final String FAULT =
            "\\b(?i:invalid|unsupported|unknown|too |odd |less than|corrupt|broken|bad |missing|illegal"
                    + "|incorrect|wrong|duplicate|dropped|rejected|not (?:allowed|valid|supported)|truncated|mangled)";
    private static final String SUBJECT =
            "\\b(?i:packet|location|position|telemetry|timestamp|symbol|object|item|mic-e|NMEA|RMC|GGA"
                    + "|GLL|weather|message|format|experimental|path|DX|callsign|i-?gate|checksum|latitude|longitude)";

    /**
     * Matches a remark that aprs.fi appends. A packet's own comment may end in brackets too, so this matches only the
     * site's known wordings, and text that names both a fault and a part of a packet.
     */
    private static final Pattern REMARK = Pattern.compile(" \\[(?:"
            + "Delayed or out-of-order|Location changes too fast|Rate limited"
            + "|Latitude and longitude are both|No (?:GPS fix|body in|destination field|packet given)"
            + "|Degree value too large|(?:Source|Destination|Digipeater) callsign|G[PN](?:RMC|GGA|GLL)"
            + "|(?=[A-Z])(?=[^\\[\\]]{0,80}?" + FAULT + ")(?=[^\\[\\]]{0,80}?" + SUBJECT + ")"
            + ")[^\\[\\]]*]\\s*$");

    /** A line of the decoded view, such as {@code srccallsign: N0CALL}. */
    private static final Pattern DECODED_FIELD = Pattern.compile("[a-z][a-z0-9_ ]*:(?: |$)");

    private final TimeParser times;
    private boolean recognised;

    AprsFiShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        if (line.startsWithPacket()) {
            next.accept(line);
            return;
        }
        String text = Whitespace.normalise(line.text());
        int colon = text.indexOf(": ", TIME_LENGTH);
        boolean zoned = colon > TIME_LENGTH && colon <= TIME_LENGTH + LONGEST_ZONE && text.charAt(TIME_LENGTH) == ' ';
        ParsedTime time = zoned ? times.parse(text.substring(0, colon)) : null;
        if (time != null) {
            recognised = true;
            next.accept(line.with(withoutRemark(Whitespace.stripLeading(text.substring(colon + 2))), time));
        } else if (!recognised || !DECODED_FIELD.matcher(text).lookingAt()) {
            next.accept(line);
        }
    }

    private static String withoutRemark(String packet) {
        int bracket = packet.lastIndexOf(" [");
        Matcher remark = bracket < 0 ? null : REMARK.matcher(packet).region(bracket, packet.length());
        return remark != null && remark.lookingAt() ? packet.substring(0, bracket) : packet;
    }
}
