package org.aprstelemetry.ingest.dating;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.Delays;
import org.aprstelemetry.model.order.TimestampResolver;
import org.jspecify.annotations.Nullable;

/** Reads a log's stamps as moments, each beside the one before it. Times are microseconds since 1970. */
final class TimestampReader {
    /** A time of day is taken to be up to 6 hours before the last, as of a stale copy, or else later, as after a night. */
    private static final long LEANING = 6 * Micros.HOUR;

    /** The log's own clock is the median of this many, so that one wrong sender does not set it. */
    private static final int RECENT = 15;

    private final long start;
    private final Map<String, Long> latest = new HashMap<>();
    private final Map<String, PacketTime> lastStamps = new HashMap<>();
    private final Deque<Long> recent = new ArrayDeque<>();

    /** Takes the start of the log's first day. */
    TimestampReader(long start) {
        this.start = start;
    }

    /** When the line was sent; null if its stamp has not moved, or cannot belong to this log. */
    @Nullable
    Long read(UntimedLine line) {
        PacketTime stamp = line.stamp();
        if (stamp == null || stamp.equals(lastStamps.put(line.sender(), stamp))) {
            return null;
        }
        Long own = latest.get(line.sender());
        Long before = own != null ? own : now();
        long time = TimestampResolver.nearest(stamp, before == null ? start + Micros.DAY / 2 - 1 : before + LEANING);
        boolean fits = before == null
                ? time >= start && time < start + Micros.DAY
                : time >= before - Delays.MAX_DELAY && (own != null || time < before + Micros.DAY);
        if (!fits) {
            return null;
        }
        latest.merge(line.sender(), time, Math::max);
        return time;
    }

    /** Notes the time of the line that was read last. */
    void note(long time) {
        recent.addLast(time);
        if (recent.size() > RECENT) {
            recent.removeFirst();
        }
    }

    /** How far the log has come, once any line has a time. */
    @Nullable
    Long now() {
        return recent.stream().sorted().skip(recent.size() / 2).findFirst().orElse(null);
    }
}
