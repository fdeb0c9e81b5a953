package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The radio log of aprx: {@code 2024-09-15 07:03:30.555 PORT R PACKET}, with {@code d *} before a dropped packet. */
final class AprxShape extends LogShape {

    private static final int TIME_LENGTH = "2024-09-15 07:03:30.555".length();
    private static final Pattern PORT_AND_DIRECTION = Pattern.compile(" [\\w-]+ +[RTdD] [*#]?");

    private final TimeParser times;

    AprxShape(TimeParser times) {
        this.times = times;
    }

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        String text = line.text();
        if (text.length() > TIME_LENGTH && text.charAt(4) == '-' && text.charAt(TIME_LENGTH - 4) == '.') {
            Matcher port = PORT_AND_DIRECTION.matcher(text).region(TIME_LENGTH, text.length());
            ParsedTime time = port.lookingAt() ? times.parse(text.substring(0, TIME_LENGTH)) : null;
            if (time != null) {
                next.accept(line.with(text.substring(port.end()), time));
                return;
            }
        }
        next.accept(line);
    }
}
