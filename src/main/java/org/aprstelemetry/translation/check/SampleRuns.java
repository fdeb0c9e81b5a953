package org.aprstelemetry.translation.check;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.jspecify.annotations.Nullable;

/** Follows one station's samples of one format, for a counter that stands still and for channels that stay at a limit. */
final class SampleRuns {

    private static final int MIN_STUCK_SAMPLES = 4;

    /** A counter that has counted needs a longer run, because a tracker that keeps restarting repeats its first number. */
    private static final int MIN_STUCK_AFTER_COUNTING = 10;

    private static final int MIN_PINNED_SAMPLES = 5;

    /** The greatest values of common converters, and of the two formats. */
    private static final Set<Integer> UPPER_LIMITS = Set.of(255, 999, 1023, 4095, 8191, Telemetry.MAX_BASE91);

    /** A sample that equals one of this many before it is taken for a copy. */
    private static final int COPY_DEPTH = 16;

    private final Deque<Integer> recent = new ArrayDeque<>();
    private final Run<Integer> counter = new Run<>();
    private final List<Run<BigDecimal>> channels = new ArrayList<>();
    private final List<BigDecimal> greatest = new ArrayList<>();
    private final Map<Integer, Pinned> atUpperLimit = new TreeMap<>();
    private final Map<Integer, Pinned> atZero = new TreeMap<>();
    private @Nullable Pinned stuck;
    private boolean hasCounted;

    /** Samples in a row that have one value. */
    record Pinned(int value, Occurrences samples) {}

    private static final class Run<T> {
        private @Nullable T value;
        private @Nullable Occurrences samples;

        /** Returns the samples in a row that have had this value. */
        Occurrences add(T next, CheckedLine line) {
            if (samples != null && next.equals(value)) {
                samples.add(line);
            } else {
                samples = new Occurrences(line);
            }
            value = next;
            return samples;
        }
    }

    /** Returns false for a copy. */
    boolean add(CheckedLine line, Telemetry sample, @Nullable Position position) {
        int content = Objects.hash(
                sample.sequence(),
                sample.raw(),
                sample.bits(),
                position == null ? null : List.of(position.latitude(), position.longitude()));
        if (recent.contains(content)) {
            return false;
        }
        recent.add(content);
        if (recent.size() > COPY_DEPTH) {
            recent.remove();
        }
        if (sample.sequence() != null) {
            addSequence(sample.sequence(), line);
        }
        for (int channel = 0; channel < sample.raw().size(); channel++) {
            addValue(channel, requireNonNullElse(sample.raw().get(channel), BigDecimal.ONE.negate()), line);
        }
        return true;
    }

    @Nullable
    Pinned stuckCounter() {
        return stuck == null
                        || (hasCounted && (stuck.value() <= 1 || stuck.samples().count() < MIN_STUCK_AFTER_COUNTING))
                ? null
                : stuck;
    }

    /** By channel, from 0. Zero is a limit only under an equation with an offset, since it mostly means none, or unused. */
    SortedMap<Integer, Pinned> pinnedChannels(ChannelScaling definitions) {
        SortedMap<Integer, Pinned> pinned = new TreeMap<>(atZero);
        pinned.keySet()
                .removeIf(channel -> definitions
                                .equation(ChannelCatalogue.ANALOG.get(channel))
                                .c()
                                .signum()
                        == 0);
        atUpperLimit.forEach((channel, run) -> {
            if (greatest.get(channel).compareTo(BigDecimal.valueOf(run.value())) == 0) {
                pinned.put(channel, run);
            }
        });
        List<String> names = definitions.names();
        pinned.keySet()
                .removeIf(channel -> !names.isEmpty()
                        && (channel >= names.size() || names.get(channel).isEmpty()));
        return pinned;
    }

    private void addSequence(int sequence, CheckedLine line) {
        hasCounted |= counter.value != null && counter.value != sequence;
        Occurrences run = counter.add(sequence, line);
        if (run.count() >= MIN_STUCK_SAMPLES
                && (stuck == null || run.count() > stuck.samples().count())) {
            stuck = new Pinned(sequence, run);
        }
    }

    private void addValue(int channel, BigDecimal value, CheckedLine line) {
        if (channel == channels.size()) {
            channels.add(new Run<>());
            greatest.add(value);
        }
        greatest.set(channel, greatest.get(channel).max(value));
        Occurrences run = channels.get(channel).add(value, line);
        if (run.count() == MIN_PINNED_SAMPLES && value.scale() == 0 && value.precision() <= 4) {
            if (value.signum() == 0) {
                atZero.putIfAbsent(channel, new Pinned(0, run));
            } else if (UPPER_LIMITS.contains(value.intValue())) {
                atUpperLimit.put(channel, new Pinned(value.intValue(), run));
            }
        }
    }
}
