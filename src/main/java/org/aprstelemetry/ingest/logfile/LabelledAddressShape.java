package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MicroAPRS and LibAPRS: {@code SRC: [N0CALL-11] DST: [APZ001-0] PATH: [WIDE1-1] DATA: TEXT}. */
final class LabelledAddressShape extends LogShape {
    private static final Pattern HEADER = Pattern.compile(
            "SRC: \\[?([\\w-]{1,12})]?\\.? +DST: \\[?([\\w-]{1,12})]?\\.? +(?:PATH: ([\\w*\\[\\] ,-]{0,120}?) *)?(?i:DATA): ");

    @Override
    void read(LogLine line, Consumer<LogLine> next) {
        Matcher header = line.startsWithPacket() || !line.text().contains("SRC: ") ? null : HEADER.matcher(line.text());
        if (header == null || !header.find()) {
            next.accept(line);
            return;
        }
        hasOtherOutput = true;
        next.accept(line.with(Tnc2Header.of(header.group(1), header.group(2), header.group(3))
                + line.text().substring(header.end())));
    }
}
