package org.aprstelemetry.ingest.logfile;

import java.time.Instant;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/** A receive time, or the error that makes a line's timestamp unusable. Both are null if the line has none. */
record ParsedTime(@Nullable Instant instant, @Nullable Notice error) {

    static final ParsedTime NONE = new ParsedTime(null, null);

    static ParsedTime of(Instant instant) {
        return new ParsedTime(instant, null);
    }

    static ParsedTime refused(String code, String message) {
        return new ParsedTime(null, new Notice(code, message));
    }
}
