package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;

/** One program's way of writing a log. An instance reads one file, and may remember its earlier lines. */
interface LogShape {

    /** Passes on what is left of the line once this shape's own parts are off it, or nothing if it is all chatter. */
    void read(LogLine line, Consumer<LogLine> next);

    /** Whether the log has shown itself to be of a shape in which lines without a packet are normal. */
    default boolean chatters() {
        return false;
    }

    /** Passes on what was held back for a line that never came. */
    default void finish(Consumer<LogLine> next) {}
}
