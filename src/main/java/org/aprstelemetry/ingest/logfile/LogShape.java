package org.aprstelemetry.ingest.logfile;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One program's log format. Each file gets its own instances, so a shape may remember earlier lines.
 *
 * <p>To add a format, extend this class ({@link AprxShape} is a short example) and add it to the list in {@link
 * LogReader}'s constructor. Every shape sees the lines of every log, and must pass on unchanged the lines that it does not recognise. {@link TextInFrontShape} must stay last in the list. Lines that start with a packet, or with a time and a packet,
 * may skip all shapes, so a format that puts text after the packet also needs a change in {@link LogReader}.
 * Add an example to {@code LogReaderTest} and to the table in docs/logs.md.
 */
abstract class LogShape {
    /** Set on recognising a program that also prints lines without a packet, so that those lines are not errors. */
    protected boolean hasOtherOutput;

    /** The start of a packet that may continue on the next line. */
    protected @Nullable LogLine pending;

    /** Removes this format's parts and passes the rest to {@code next}, or passes nothing to drop or hold the line. */
    abstract void read(LogLine line, Consumer<LogLine> next);

    /** Passes on anything that was held back for a continuation. {@link LogReader} calls this at the end of the log. */
    void finish(Consumer<LogLine> next) {
        if (pending != null) {
            next.accept(pending);
            pending = null;
        }
    }
}
