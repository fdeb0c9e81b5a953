package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;

/** A JSON object or array on each line. */
final class JsonLinesShape extends LogShape {
    private static final Pattern START = Pattern.compile("(?:\\[ ?)?\\{\\s*\"|\\[ ?\"[\\w-]+>");

    private final TimeParser times;

    JsonLinesShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        List<LogLine> packets =
                !line.startsWithPacket() && START.matcher(line.text()).lookingAt() ? packetsIn(line.text()) : List.of();
        if (packets.isEmpty()) {
            next.accept(line);
        }
        packets.forEach(
                packet -> next.accept(new LogLine(line.number(), packet.text(), packet.time(), null, packet.error())));
    }

    private List<LogLine> packetsIn(String text) {
        try (JsonParser parser =
                JsonPackets.LENIENT.createParser(ObjectReadContext.empty(), text.getBytes(ISO_8859_1))) {
            JsonPackets packets = new JsonPackets(parser, times);
            packets.advance();
            return packets.take();
        } catch (JacksonException notJson) {
            // The other shapes may still find a packet in the line.
            return List.of();
        }
    }
}
