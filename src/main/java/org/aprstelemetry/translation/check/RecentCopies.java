package org.aprstelemetry.translation.check;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.aprstelemetry.codec.Fault;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.Packet;
import org.jspecify.annotations.Nullable;

/**
 * Holds each packet back for a while, in case a copy of it comes through another gateway. A fault that such a copy lacks
 * was made on the way, if the bytes were only lost or appended.
 */
final class RecentCopies {

    /** This is about half a minute of the world feed, within which copies arrive. */
    private static final int MAX_BYTES = 300_000;

    private static final int COMPARED_OF_A_STATION = 8;

    private final Consumer<Copy> onSettled;
    private final Deque<Copy> waiting = new ArrayDeque<>();
    private final Map<String, Deque<Copy>> bySource = new HashMap<>();
    private int bytes;

    /** {@code altered} has the codes of the faults that a gateway made. */
    record Copy(
            CheckedLine line,
            @Nullable Header header,
            int start,
            boolean isReadable,
            List<Fault> faults,
            Set<String> altered) {

        @Nullable
        String source() {
            return header == null ? null : header.source();
        }

        boolean wasAltered(Fault fault) {
            return fault.severity() != Fault.Severity.ADVICE
                    && altered.contains(fault.notice().code());
        }

        private void compareWith(Copy other) {
            if (!faults.isEmpty() && other.isReadable && (isPartOf(other) || other.isStartOf(this))) {
                faults.stream()
                        .map(fault -> fault.notice().code())
                        .filter(code -> other.faults.stream()
                                .noneMatch(fault -> fault.notice().code().equals(code)))
                        .forEach(altered::add);
            }
        }

        /** Whether the other's information field becomes this one's by losing bytes. */
        private boolean isPartOf(Copy other) {
            int at = start;
            for (int i = other.start; i < other.line.raw().length && at < line.raw().length; i++) {
                at += line.raw()[at] == other.line.raw()[i] ? 1 : 0;
            }
            return at == line.raw().length;
        }

        private boolean isStartOf(Copy other) {
            int end = other.start + line.raw().length - start;
            return end <= other.line.raw().length
                    && Arrays.equals(line.raw(), start, line.raw().length, other.line.raw(), other.start, end);
        }
    }

    /** The consumer gets each packet, in order, once no copy of it is expected any more. */
    RecentCopies(Consumer<Copy> onSettled) {
        this.onSettled = onSettled;
    }

    void add(CheckedLine line, Packet packet, List<Fault> faults) {
        Header header = packet.header();
        Copy copy = new Copy(
                line,
                header,
                packet.informationStart(),
                packet.error() == null,
                faults,
                faults.isEmpty() ? Set.of() : new HashSet<>());
        if (header != null) {
            Deque<Copy> others = bySource.computeIfAbsent(header.source(), any -> new ArrayDeque<>(2));
            for (Copy other : others) {
                if (!header.equals(other.header())) {
                    copy.compareWith(other);
                    other.compareWith(copy);
                }
            }
            others.add(copy);
            if (others.size() > COMPARED_OF_A_STATION) {
                others.remove();
            }
        }
        waiting.add(copy);
        bytes += size(copy);
        while (bytes > MAX_BYTES) {
            settleOldest();
        }
    }

    void finish() {
        while (!waiting.isEmpty()) {
            settleOldest();
        }
    }

    private void settleOldest() {
        Copy oldest = waiting.remove();
        bytes -= size(oldest);
        if (oldest.source() != null) {
            bySource.computeIfPresent(
                    oldest.source(), (source, copies) -> copies.remove(oldest) && copies.isEmpty() ? null : copies);
        }
        onSettled.accept(oldest);
    }

    /** A short line counts as a longer one, which bounds their number too. */
    private static int size(Copy copy) {
        return Math.max(80, copy.line().raw().length);
    }
}
