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

/** Resolves a log's APRS timestamps to full times (microseconds since 1970), each relative to the previous one. */
final class TimestampReader {
    /** A time of day is read as up to 6 hours before the previous one (a late copy), or up to 18 hours after it. */
    private static final long FORWARD_BIAS = 6 * Micros.HOUR;

    /** The log's current time is the median of this many lines, so that one wrong clock cannot shift it. */
    private static final int RECENT = 15;

    private final long start;
    private final Map<String, Long> latest = new HashMap<>();
    private final Map<String, PacketTime> lastStamps = new HashMap<>();
    private final Deque<Long> recent = new ArrayDeque<>();

    /** {@code start} is the start of the log's first day. */
    TimestampReader(long start) {
        this.start = start;
    }

    /** When the line was sent; null if its timestamp is missing, unchanged, or too far from the rest of the log. */
    @Nullable
    Long read(UntimedLine line) {
        PacketTime stamp = line.stamp();
        if (stamp == null || stamp.equals(lastStamps.put(line.sender(), stamp))) {
            return null;
        }
        Long own = latest.get(line.sender());
        Long before = own != null ? own : now();
        long time =
                TimestampResolver.nearest(stamp, before == null ? start + Micros.DAY / 2 - 1 : before + FORWARD_BIAS);
        boolean fits = before == null
                ? time >= start && time < start + Micros.DAY
                : time >= before - Delays.MAX_DELAY && (own != null || time < before + Micros.DAY);
        if (!fits) {
            return null;
        }
        latest.merge(line.sender(), time, Math::max);
        return time;
    }

    void recordTime(long time) {
        recent.addLast(time);
        if (recent.size() > RECENT) {
            recent.removeFirst();
        }
    }

    /** The current time within the log, or null while no line has a time. */
    @Nullable
    Long now() {
        return recent.stream().sorted().skip(recent.size() / 2).findFirst().orElse(null);
    }
}
