package org.aprstelemetry.ingest.feed;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.PacketEncoder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * A receive-only APRS-IS client, configured under {@code aprs.is}.
 *
 * @param port 14580 sends the packets that match the filter, and 10152 the full feed
 * @param callsign the login; no passcode is needed to receive
 * @param filter a server-side filter, such as {@code r/45.5/12.25/300}
 * @param silence the read timeout; a server sends a comment line every 20 seconds
 */
@ConfigurationProperties("aprs.is")
record AprsIsFeed(
        @DefaultValue("") String host,
        @DefaultValue("14580") int port,
        @DefaultValue(AprsIsFeed.PLACEHOLDER) String callsign,
        @DefaultValue("") String filter,
        @DefaultValue("1m") Duration silence)
        implements FeedProtocol {

    private static final Logger LOG = LoggerFactory.getLogger(AprsIsFeed.class);
    private static final int FILTERED_PORT = 14_580;
    static final String PLACEHOLDER = "N0CALL";
    private static final int MAX_COMMENT_LENGTH = 200;
    private static final Pattern REFUSAL = Pattern.compile(
            "(?i)# *(?:(?:port|server) full|invalid|too many|.*\\b(?:not allowed|denied|refused|rejected)\\b)");
    private static final Pattern WARNING =
            Pattern.compile("(?i)# *(?:warning|no user-specified|.*\\b(?:errors?|bad|invalid)\\b)");

    AprsIsFeed {
        if (!host.isBlank()) {
            PacketEncoder.callsign("aprs.is.callsign", callsign);
        }
        if (!filter.matches("[ -~]*")) {
            throw new InvalidFieldException("aprs.is.filter", filter, "one line of ASCII, such as r/45.5/12.25/300");
        }
    }

    @Override
    public String name() {
        return "aprs-is";
    }

    @Override
    public boolean hasHeartbeat() {
        return true;
    }

    @Override
    public void readPackets(InputStream in, OutputStream out, Consumer<byte[]> packets, Consumer<String> warnings)
            throws IOException {
        FeedLineReader lines = new FeedLineReader(in);
        byte[] banner = lines.next();
        if (banner == null) {
            return;
        }
        checkComment(comment(banner), false, warnings);
        logIn(out);
        boolean accepted = false;
        long lastSent = System.nanoTime();
        for (byte[] line = lines.next(); line != null; line = lines.next()) {
            if (line.length > 0 && line[0] == '#') {
                checkComment(comment(line), accepted, warnings);
                accepted |= comment(line).startsWith("# logresp");
            } else if (line.length > 0) {
                accepted = true;
                packets.accept(line);
            }
            // A server drops a client that is silent for 48 hours, and a NAT router drops the connection much sooner.
            if (System.nanoTime() - lastSent > silence.toNanos()) {
                send(out, "# keepalive");
                lastSent = System.nanoTime();
            }
        }
    }

    private void logIn(OutputStream out) throws IOException {
        if (port == FILTERED_PORT && filter.isBlank()) {
            LOG.warn("APRS-IS sends next to nothing on port {} unless aprs.is.filter is set", port);
        }
        if (callsign.equalsIgnoreCase(PLACEHOLDER)) {
            LOG.warn("APRS-IS servers may refuse the login {}; set aprs.is.callsign to your own", callsign);
        }
        String version = requireNonNullElse(getClass().getPackage().getImplementationVersion(), "dev");
        String login = "user " + callsign + " pass -1 vers aprs-telemetry " + version;
        send(out, filter.isBlank() ? login : login + " filter " + filter.strip());
    }

    private static void checkComment(String comment, boolean accepted, Consumer<String> warnings)
            throws LoginRefusedException {
        boolean refusal = REFUSAL.matcher(comment).lookingAt();
        if (refusal && !accepted && !comment.toLowerCase(Locale.ROOT).contains("filter")) {
            throw new LoginRefusedException(comment);
        }
        if (refusal || WARNING.matcher(comment).lookingAt()) {
            warnings.accept(comment);
        }
    }

    /** A server's comment appears in the log and the health endpoint, so it is truncated and made printable. */
    private static String comment(byte[] line) {
        return new String(line, 0, Math.min(line.length, MAX_COMMENT_LENGTH), US_ASCII)
                .replaceAll("[^ -~]", "?")
                .strip();
    }

    private static void send(OutputStream out, String line) throws IOException {
        out.write((line + "\r\n").getBytes(US_ASCII));
        out.flush();
    }
}
