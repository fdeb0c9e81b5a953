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
 * A receive-only APRS-IS client, as set under {@code aprs.is}.
 *
 * @param port 14580 gives what the filter asks for, and 10152 everything
 * @param callsign who logs in; no passcode is needed to receive
 * @param filter a server-side filter, such as {@code r/45.5/12.25/300}
 * @param silence a server sends a remark every 20 seconds
 */
@ConfigurationProperties("aprs.is")
record AprsIsFeed(
        @DefaultValue("") String host,
        @DefaultValue("14580") int port,
        @DefaultValue(AprsIsFeed.PLACEHOLDER) String callsign,
        @DefaultValue("") String filter,
        @DefaultValue("1m") Duration silence)
        implements Feed {

    private static final Logger LOG = LoggerFactory.getLogger(AprsIsFeed.class);
    private static final int FILTERED_PORT = 14_580;
    static final String PLACEHOLDER = "N0CALL";
    private static final int LONGEST_REMARK = 200;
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
    public void converse(InputStream in, OutputStream out, Consumer<byte[]> packets, Consumer<String> warnings)
            throws IOException {
        FeedLineReader lines = new FeedLineReader(in);
        byte[] banner = lines.next();
        if (banner == null) {
            return;
        }
        heed(remark(banner), false, warnings);
        logIn(out);
        boolean accepted = false;
        long spoke = System.nanoTime();
        for (byte[] line = lines.next(); line != null; line = lines.next()) {
            if (line.length > 0 && line[0] == '#') {
                heed(remark(line), accepted, warnings);
                accepted |= remark(line).startsWith("# logresp");
            } else if (line.length > 0) {
                accepted = true;
                packets.accept(line);
            }
            // A server drops a client that it has not heard from in 48 hours, and a router much sooner.
            if (System.nanoTime() - spoke > silence.toNanos()) {
                send(out, "# keepalive");
                spoke = System.nanoTime();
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

    private static void heed(String remark, boolean accepted, Consumer<String> warnings) throws LoginRefusedException {
        boolean refusal = REFUSAL.matcher(remark).lookingAt();
        if (refusal && !accepted && !remark.toLowerCase(Locale.ROOT).contains("filter")) {
            throw new LoginRefusedException(remark);
        }
        if (refusal || WARNING.matcher(remark).lookingAt()) {
            warnings.accept(remark);
        }
    }

    /** A server's words go into the log and into health, so they are kept short and printable. */
    private static String remark(byte[] line) {
        return new String(line, 0, Math.min(line.length, LONGEST_REMARK), US_ASCII)
                .replaceAll("[^ -~]", "?")
                .strip();
    }

    private static void send(OutputStream out, String line) throws IOException {
        out.write((line + "\r\n").getBytes(US_ASCII));
        out.flush();
    }
}
