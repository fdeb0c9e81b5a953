package org.aprstelemetry.translation.check;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.codec.Fault;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.RawText;
import org.jspecify.annotations.Nullable;

/** The packets that have one fault: how many, the first, and the numbers of a few. */
final class Occurrences {

    private static final int MAX_LINES = 10;

    private final CheckedLine first;
    private final List<Long> lines = new ArrayList<>(2);
    private int count;
    private @Nullable Instant last;

    Occurrences(CheckedLine first) {
        this.first = first;
        add(first);
    }

    void add(CheckedLine line) {
        count++;
        if (lines.size() < MAX_LINES && line.number() > 0) {
            lines.add(line.number());
        }
        last = line.time() == null || (last != null && last.isAfter(line.time())) ? last : line.time();
    }

    int count() {
        return count;
    }

    CheckedLine first() {
        return first;
    }

    Finding toFinding(@Nullable String station, Notice notice, Fault.Severity severity, byte @Nullable [] fixed) {
        return new Finding(
                notice.code(),
                severity,
                station,
                count,
                lines,
                notice.message(),
                RawText.of(first.raw()),
                fixed == null ? null : RawText.of(fixed),
                last);
    }
}
