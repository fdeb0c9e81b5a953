package org.aprstelemetry.logfile;

import java.time.Instant;
import org.aprstelemetry.codec.Notice;
import org.jspecify.annotations.Nullable;

/** A receive time, or why the time in a line cannot be used; neither when the line has none. */
record ReadTime(@Nullable Instant instant, @Nullable Notice error) {

    static final ReadTime NONE = new ReadTime(null, null);

    static ReadTime of(Instant instant) {
        return new ReadTime(instant, null);
    }

    static ReadTime refused(String code, String message) {
        return new ReadTime(null, new Notice(code, message));
    }
}
