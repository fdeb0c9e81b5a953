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

    /** A comment may end in brackets too, so only the site's known wordings go, and those that find fault with a packet. */
    private static final Pattern VERDICT = Pattern.compile(" \\[(?:"
            + "Delayed or out-of-order|Location changes too fast|Rate limited"
            + "|Latitude and longitude are both|No (?:GPS fix|body in|destination field|packet given)"
            + "|Degree value too large|(?:Source|Destination|Digipeater) callsign|G[PN](?:RMC|GGA|GLL)"
            + "|(?=[A-Z])(?=[^\\[\\]]{0,80}?" + FAULT + ")(?=[^\\[\\]]{0,80}?" + SUBJECT + ")"
            + ")[^\\[\\]]*]\\s*$");

    /** A line of the decoded view, such as {@code srccallsign: N0CALL}. */
    private static final Pattern DECODED_FIELD = Pattern.compile("[a-z][a-z0-9_ ]*:(?: |$)");

    private final TimeParser times;
    private boolean seen;

    AprsFiShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        if (line.startsWithPacket()) {
            next.accept(line);
            return;
        }
        String text = Whitespace.ordinary(line.text());
        int colon = text.indexOf(": ", TIME_LENGTH);
        boolean zoned = colon > TIME_LENGTH && colon <= TIME_LENGTH + LONGEST_ZONE && text.charAt(TIME_LENGTH) == ' ';
        ParsedTime time = zoned ? times.whole(text.substring(0, colon)) : null;
        if (time != null) {
            seen = true;
            next.accept(line.with(withoutVerdict(Whitespace.stripLeading(text.substring(colon + 2))), time));
        } else if (!seen || !DECODED_FIELD.matcher(text).lookingAt()) {
            next.accept(line);
        }
    }

    private static String withoutVerdict(String packet) {
        int bracket = packet.lastIndexOf(" [");
        Matcher verdict = bracket < 0 ? null : VERDICT.matcher(packet).region(bracket, packet.length());
        return verdict != null && verdict.lookingAt() ? packet.substring(0, bracket) : packet;
    }
}
