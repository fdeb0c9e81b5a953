package org.aprstelemetry.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A JSON object on each line, with the packet as one of its texts and perhaps a time, under whatever names. */
final class JsonLines implements LogShape {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Pattern TIME_NAME = Pattern.compile("(?i)time|date|received|heard|epoch|^ts$");

    /** Beside the sender's own time, the receiver's is the one that we want. */
    private static final Pattern RECEIVED = Pattern.compile("(?i)receive|rx|heard");

    private final TimeParser times;

    JsonLines(TimeParser times) {
        this.times = times;
    }

    @Override
    public void read(Line line, Consumer<Line> next) {
        List<Line> packets = List.of();
        if (line.text().startsWith("{\"")
                || line.text().startsWith("{ ")
                || line.text().startsWith("[{")) {
            try (JsonParser parser =
                    JSON.createParser(ObjectReadContext.empty(), line.text().getBytes(ISO_8859_1))) {
                packets = packets(parser, line);
            } catch (JacksonException notJson) {
                // It is left to the other shapes.
            }
        }
        (packets.isEmpty() ? List.of(line) : packets).forEach(next);
    }

    /** One packet for each outermost object. */
    private List<Line> packets(JsonParser parser, Line line) {
        List<Line> packets = new ArrayList<>();
        JsonToken token = parser.nextToken();
        if (token == JsonToken.START_OBJECT) {
            packet(parser, line).ifPresent(packets::add);
        } else {
            while (parser.nextToken() == JsonToken.START_OBJECT) {
                packet(parser, line).ifPresent(packets::add);
            }
        }
        return packets;
    }

    private Optional<Line> packet(JsonParser parser, Line line) {
        Line packet = null;
        ReadTime time = null;
        for (int depth = 1; depth > 0; ) {
            JsonToken token = parser.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isScalarValue()) {
                String name = requireNonNullElse(parser.currentName(), "");
                Line value = line.with(
                        new String(parser.getString().getBytes(UTF_8), ISO_8859_1).replaceFirst("[\r\n]+$", ""));
                if (packet == null && value.startsWithPacket() && value.text().indexOf(':') > 0) {
                    packet = value;
                } else if (TIME_NAME.matcher(name).find()
                        && (time == null || RECEIVED.matcher(name).find())) {
                    time = Optional.ofNullable(times.wholeAndComplete(value.text()))
                            .orElse(time);
                }
            }
        }
        return packet == null
                ? Optional.empty()
                : Optional.of(packet.with(packet.text(), requireNonNullElse(time, ReadTime.NONE)));
    }
}
