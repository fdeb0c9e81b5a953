package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A JSON object on each line, with the packet as a string value under any name, and perhaps a timestamp. */
final class JsonLinesShape extends LogShape {
    private static final JsonFactory JSON = new JsonFactory();
    private static final Pattern TIME_NAME = Pattern.compile("(?i)time|date|received|heard|epoch|^ts$");

    /** When an object has several timestamps, a name that matches this marks the receive time, which is preferred. */
    private static final Pattern RECEIVED = Pattern.compile("(?i)receive|rx|heard");

    private final TimeParser times;

    JsonLinesShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        List<LogLine> packets = List.of();
        if (text.startsWith("{\"") || text.startsWith("{ ") || text.startsWith("[{")) {
            try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text.getBytes(ISO_8859_1))) {
                parser.nextToken();
                packets = scan(parser, line).packets();
            } catch (JacksonException notJson) {
                // The line is not JSON, so it is passed on to the other shapes.
            }
        }
        (packets.isEmpty() ? List.of(line) : packets).forEach(next);
    }

    /** The packets in an object or array, and its timestamp, which applies to packets that have none of their own. */
    private record Found(List<LogLine> packets, @Nullable ParsedTime time) {}

    /** An object gives one packet, even if several fields repeat it. An array may give one for each element. */
    private Found scan(JsonParser parser, LogLine line) {
        boolean array = parser.isExpectedStartArrayToken();
        List<LogLine> packets = new ArrayList<>();
        ParsedTime time = null;
        for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
            if (token.isStructStart()) {
                Found inner = scan(parser, line);
                packets.addAll(inner.packets());
                time = time == null && inner.packets().isEmpty() && !array ? inner.time() : time;
            } else if (token.isScalarValue()) {
                String name = requireNonNullElse(parser.currentName(), "");
                LogLine value = line.with(
                        new String(parser.getString().getBytes(UTF_8), ISO_8859_1).replaceFirst("[\r\n]+$", ""));
                if (value.startsWithPacket() && value.text().indexOf(':') > 0 && (array || packets.isEmpty())) {
                    packets.add(value);
                } else if (TIME_NAME.matcher(name).find()
                        && (time == null || RECEIVED.matcher(name).find())) {
                    time = Optional.ofNullable(times.parseComplete(value.text()))
                            .orElse(time);
                }
            }
        }
        ParsedTime given = requireNonNullElse(time, ParsedTime.NONE);
        packets.replaceAll(
                packet -> packet.time().equals(ParsedTime.NONE) ? packet.with(packet.text(), given) : packet);
        return new Found(packets, time);
    }
}
