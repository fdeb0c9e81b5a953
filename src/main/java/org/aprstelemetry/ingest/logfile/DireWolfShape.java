package org.aprstelemetry.ingest.logfile;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dire Wolf and kissutil: {@code [0.3] PACKET} or {@code [ig>tx] PACKET}, with a time in the brackets under -T. */
final class DireWolfShape extends LogShape {

    private static final Pattern CHANNEL =
            Pattern.compile("\\[(?:\\d{1,2}[A-Za-z0-9.>]{0,8}|ig|ig>tx|rx>ig)(?: ([^\\]]{1,60}))?] +");

    /** With -d i, the gateway prints each packet once more, without its path, while it checks for duplicates. */
    private static final Pattern GATEWAY_DEBUG = Pattern.compile("(?:rx_to_ig|ig_to_tx)_(?:allow|remember)");

    private final TimeParser times;

    DireWolfShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        if (line.text().contains("_to_")
                && !line.startsWithPacket()
                && GATEWAY_DEBUG.matcher(line.text()).find()) {
            hasOtherOutput = true;
            return;
        }
        Matcher channel = line.text().startsWith("[") ? CHANNEL.matcher(line.text()) : null;
        if (channel == null || !channel.lookingAt()) {
            next.accept(line);
            return;
        }
        hasOtherOutput |= line.text().indexOf('>', channel.end()) > 0;
        ParsedTime time = channel.group(1) == null ? null : times.parse(channel.group(1));
        next.accept(line.with(line.text().substring(channel.end()), requireNonNullElse(time, line.time())));
    }
}
