package org.aprstelemetry.ingest.dating;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.codec.PacketTime;
import org.aprstelemetry.ingest.logfile.LogEntry;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.model.order.TimestampResolver;
import org.aprstelemetry.model.order.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * Assigns times to a log's lines, one chunk at a time. A line's time comes from its packet's timestamp, or else from
 * its counter. A line with neither is placed just after the previous line, at a time that only keeps their order.
 */
final class DatingPacketSource implements PacketSource {
    private static final int CHUNK_LINES = 20_000;
    private static final int CHUNK_BYTES = 2 << 20;

    /** A sender's clock is wrong if its timestamps differ from the times of its stored samples by more than this. */
    private static final long MAX_CLOCK_ERROR = 5 * Micros.MINUTE;

    private final PacketSource log;
    private final PacketDecoder decoder;
    private final Function<String, List<Transmission>> storedSamples;
    private final TimestampReader timestamps;

    /** The time given to each sender's last line. The sender's next line always gets a later time. */
    private final Map<String, Long> arrivals = new HashMap<>();

    private Iterator<LogEntry> ready = Collections.emptyIterator();

    DatingPacketSource(
            PacketSource log, PacketDecoder decoder, long start, Function<String, List<Transmission>> storedSamples) {
        this.log = log;
        this.decoder = decoder;
        this.storedSamples = storedSamples;
        this.timestamps = new TimestampReader(start);
    }

    @Override
    public @Nullable LogEntry next() throws IOException {
        if (!ready.hasNext()) {
            ready = dated(log.next(CHUNK_LINES, CHUNK_BYTES)).iterator();
        }
        return ready.hasNext() ? ready.next() : null;
    }

    private List<LogEntry> dated(List<LogEntry> entries) {
        List<UntimedLine> lines = IntStream.range(0, entries.size())
                .filter(i ->
                        entries.get(i).receivedAt() == null && entries.get(i).error() == null)
                .mapToObj(i -> UntimedLine.of(i, entries.get(i).packet(), decoder))
                .toList();
        Map<Integer, Long> fitted = new HashMap<>();
        Set<String> wrongClocks = new HashSet<>();
        lines.stream()
                .filter(line -> line.packet().counter() >= 0 && !line.sender().equals(StationKey.NO_STATION))
                .collect(groupingBy(UntimedLine::sender))
                .forEach((sender, own) -> {
                    if (!fit(own, storedSamples.apply(sender), fitted)) {
                        wrongClocks.add(sender);
                    }
                });
        List<LogEntry> dated = new ArrayList<>(entries);
        List<UntimedLine> waiting = new ArrayList<>();
        for (UntimedLine line : lines) {
            Long stamped = wrongClocks.contains(line.sender()) ? null : timestamps.read(line);
            Long time = stamped != null ? stamped : fitted.get(line.index());
            Long now = time == null ? timestamps.now() : null;
            if (time != null) {
                waiting.forEach(early -> assignTime(early, time - Micros.SECOND, TimeSource.ABSENT, dated));
                waiting.clear();
                assignTime(line, time, TimeSource.ASSIGNED, dated);
                timestamps.recordTime(time);
            } else if (now != null) {
                assignTime(line, now, TimeSource.ABSENT, dated);
            } else {
                waiting.add(line);
            }
        }
        return dated;
    }

    /** Adds one sender's counter-based times to {@code fitted}. Returns false if the sender's clock is wrong. */
    private static boolean fit(List<UntimedLine> own, List<Transmission> stored, Map<Integer, Long> fitted) {
        boolean agrees = true;
        for (List<UntimedLine> lines :
                own.stream().collect(groupingBy(line -> line.packet().kind())).values()) {
            List<Transmission> packets = lines.stream().map(UntimedLine::packet).toList();
            List<Transmission> samples = stored.stream()
                    .filter(sample -> sample.kind() == packets.get(0).kind())
                    .toList();
            CounterTimeEstimator.of(packets, samples)
                    .forEach((index, time) -> fitted.put(lines.get(index).index(), time));
            Map.Entry<Integer, Long> match =
                    CounterTimeEstimator.matches(packets, samples).firstEntry();
            PacketTime stamp = match == null ? null : lines.get(match.getKey()).stamp();
            agrees &= match == null
                    || stamp == null
                    || Math.abs(TimestampResolver.nearest(stamp, match.getValue()) - match.getValue())
                            <= MAX_CLOCK_ERROR;
        }
        return agrees;
    }

    private void assignTime(UntimedLine line, long time, TimeSource timing, List<LogEntry> entries) {
        long arrival = arrivals.merge(line.sender(), time, (last, next) -> Math.max(last + 1, next));
        entries.set(line.index(), entries.get(line.index()).at(Micros.toInstant(arrival), timing));
    }
}
