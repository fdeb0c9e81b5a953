package org.aprstelemetry.ingest.logfile;

import java.time.Instant;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.model.order.TimeSource;
import org.jspecify.annotations.Nullable;

/**
 * A receive time, or the error that makes a line's timestamp unusable. Both are null if the line has none.
 *
 * @param zoneAssumed whether the time was taken for UTC because neither the line nor the user gave a zone
 * @param timing how far the time can be trusted
 */
record ParsedTime(@Nullable Instant instant, @Nullable Notice error, boolean zoneAssumed, TimeSource timing) {

    static final ParsedTime NONE = new ParsedTime(null, null, false);

    ParsedTime(@Nullable Instant instant, @Nullable Notice error, boolean zoneAssumed) {
        this(instant, error, zoneAssumed, instant == null ? TimeSource.ABSENT : TimeSource.REAL);
    }

    ParsedTime from(TimeSource source) {
        return instant == null ? this : new ParsedTime(instant, error, zoneAssumed, source);
    }

    static ParsedTime of(Instant instant) {
        return new ParsedTime(instant, null, false);
    }

    static ParsedTime refused(String code, String message) {
        return new ParsedTime(null, new Notice(code, message), false);
    }
}
