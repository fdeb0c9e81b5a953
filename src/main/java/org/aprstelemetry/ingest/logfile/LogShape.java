package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One program's way of writing a log. An instance reads one file, and may remember its earlier lines. */
abstract class LogShape {
    /** Whether the log has shown itself to be of a shape in which lines without a packet are normal. */
    protected boolean chatters;

    /** The start of a packet that may continue on the next line. */
    protected @Nullable LogLine pending;

    /** Passes on what is left of the line once this shape's own parts are off it, or nothing if it is all chatter. */
    abstract void read(LogLine line, Consumer<LogLine> next);

    /** Passes on what was held back for a line that never came. */
    void finish(Consumer<LogLine> next) {
        if (pending != null) {
            next.accept(pending);
            pending = null;
        }
    }
}
