package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Finds the packets in JSON of any structure: string values under any name, each with the time that its own object
 * gives, or else the nearest object around that. An object gives one packet, even if several fields repeat it.
 */
final class JsonPackets {
    /** Scripts write NaN and leave trailing commas. Neither is JSON, but both have a clear meaning. */
    static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(1 << 20).build())
            .build();

    private static final Pattern TIME_NAME = Pattern.compile("(?i)time|date|received|heard|epoch|^ts$");

    /** When an object has several timestamps, a name that matches this marks the receive time, which is preferred. */
    private static final Pattern RECEIVED = Pattern.compile("(?i)receive|rx|heard");

    /** Packets wait for the end of the outermost value, since its time may follow them, but no more than this many. */
    private static final int MAX_WAITING = 1000;

    private final JsonParser parser;
    private final TimeParser times;
    private final List<Waiting> waiting = new ArrayList<>();
    private @Nullable Container current;

    /** An object or array that is being read. */
    private static final class Container {
        final @Nullable Container parent;
        final boolean array;

        @Nullable
        ParsedTime time;

        String lastTimeText = "";
        boolean hasPacket;

        Container(@Nullable Container parent, boolean array) {
            this.parent = parent;
            this.array = array;
        }

        ParsedTime nearestTime() {
            return time != null ? time : parent == null ? ParsedTime.NONE : parent.nearestTime();
        }
    }

    private record Waiting(LogLine line, Container container) {}

    JsonPackets(JsonParser parser, TimeParser times) {
        this.parser = parser;
        this.times = times;
    }

    /** Reads on to the end of the outermost value, or of an element of a long list. Returns false at the end. */
    boolean advance() {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token.isStructStart()) {
                current = new Container(current, token == JsonToken.START_ARRAY);
            } else if (token.isStructEnd()) {
                close(requireNonNull(current));
            } else if (token.isScalarValue() && current != null) {
                read(current);
            }
            if (current == null || (current.array && waiting.size() >= MAX_WAITING)) {
                return true;
            }
        }
        return false;
    }

    /** Removes and returns the packets that were found so far, numbered by their lines in the JSON. */
    List<LogLine> take() {
        List<LogLine> packets = waiting.stream()
                .map(each ->
                        each.line().with(each.line().text(), each.container().nearestTime()))
                .toList();
        waiting.clear();
        return packets;
    }

    private void read(Container container) {
        String name = requireNonNullElse(parser.currentName(), "");
        LogLine value =
                line(new String(Whitespace.stripLineEnd(parser.getString()).getBytes(UTF_8), ISO_8859_1));
        if (hasPacket(value) && (container.array || !container.hasPacket)) {
            waiting.add(new Waiting(value, container));
            container.hasPacket = true;
        } else if (TIME_NAME.matcher(name).find()
                && (container.time == null || RECEIVED.matcher(name).find())) {
            // The day and the time of day may be in fields of their own.
            container.time = Optional.ofNullable(times.parseComplete(value.text()))
                    .or(() -> Optional.ofNullable(times.parseComplete(container.lastTimeText + " " + value.text())))
                    .orElse(container.time);
            container.lastTimeText = value.text();
        }
    }

    /** The string may be a whole line of another log, as in the JSON of the systemd journal. */
    private static boolean hasPacket(LogLine value) {
        return (value.startsWithPacket() && value.text().indexOf(':') > 0)
                || NonLogDetector.PACKET_HEADER.matcher(value.text()).find();
    }

    private void close(Container closed) {
        Container parent = closed.parent;
        current = parent;
        if (parent == null) {
            return;
        }
        parent.hasPacket |= closed.hasPacket;
        if (!closed.hasPacket && !parent.array && parent.time == null) {
            // A nested object without a packet describes the reception, as in "rx": {"time": ...}.
            parent.time = closed.time;
        } else if (!closed.hasPacket && parent.array && parent.parent == null) {
            waiting.add(new Waiting(line("").withError(LogReader.NO_PACKET), closed));
        }
    }

    private LogLine line(String text) {
        return LogLine.of(parser.currentTokenLocation().getLineNr(), text);
    }
}
