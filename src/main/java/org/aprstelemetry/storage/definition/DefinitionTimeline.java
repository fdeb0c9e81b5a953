package org.aprstelemetry.storage.definition;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.jspecify.annotations.Nullable;

/**
 * What a station's channels mean over time: the definitions heard on air, under the operator's own, under the
 * corrections. Before the first version of a message, that first version applies.
 */
public final class DefinitionTimeline {

    public static final DefinitionTimeline EMPTY = of(List.of(), null, List.of());

    /** The definitions alone, by the time from which they apply. The first apply from {@link Instant#MIN}. */
    private final NavigableMap<Instant, ChannelScaling> definitions;

    private final List<Correction> corrections;

    /** Likewise, but with the corrections, so a period also starts where one of those starts or ends. */
    private final NavigableMap<Instant, ChannelScaling> periods;

    private DefinitionTimeline(NavigableMap<Instant, ChannelScaling> definitions, List<Correction> corrections) {
        this.definitions = definitions;
        this.corrections = corrections;
        this.periods = corrections.isEmpty() ? definitions : corrected(definitions, corrections);
    }

    /** A definition message that differs from the previous message of the same kind. */
    public record Version(Instant since, String sender, Definition definition) {}

    /** The versions and the corrections must be oldest first. The operator's definitions override all versions. */
    public static DefinitionTimeline of(
            List<Version> versions, @Nullable DefinitionSet operator, List<Correction> corrections) {
        UnaryOperator<ChannelScaling> withOverrides = operator == null ? UnaryOperator.identity() : operator::applyOver;
        ChannelScaling heard = ChannelScaling.NONE;
        for (int i = versions.size() - 1; i >= 0; i--) {
            heard = heard.with(versions.get(i).definition());
        }
        NavigableMap<Instant, ChannelScaling> periods = new TreeMap<>(Map.of(Instant.MIN, withOverrides.apply(heard)));
        for (Version version : versions) {
            heard = heard.with(version.definition());
            ChannelScaling scaling = withOverrides.apply(heard);
            if (!scaling.equals(periods.lastEntry().getValue())) {
                periods.put(version.since(), scaling);
            }
        }
        return new DefinitionTimeline(periods, corrections);
    }

    public ChannelScaling at(Instant time) {
        return periods.floorEntry(time).getValue();
    }

    /** The newest definitions, without corrections. They name and hide channels. */
    public ChannelScaling latest() {
        return definitions.lastEntry().getValue();
    }

    public boolean hasDefinitions() {
        return !latest().equals(ChannelScaling.NONE);
    }

    /** Another station's definitions, under this one's corrections. */
    public DefinitionTimeline withDefinitionsOf(DefinitionTimeline other) {
        return new DefinitionTimeline(other.definitions, corrections);
    }

    /** The number of periods. */
    public int size() {
        return periods.size();
    }

    /** Whether a range lies within one period. */
    public boolean isUnchangedDuring(TimeRange range) {
        Instant next = periods.higherKey(range.from());
        return next == null || next.isAfter(range.to());
    }

    /** The periods that overlap a range, by their start times. */
    public NavigableMap<Instant, ChannelScaling> during(TimeRange range) {
        return Collections.unmodifiableNavigableMap(
                periods.subMap(periods.floorKey(range.from()), true, range.to(), true));
    }

    private static NavigableMap<Instant, ChannelScaling> corrected(
            NavigableMap<Instant, ChannelScaling> definitions, List<Correction> corrections) {
        Set<Instant> starts = new HashSet<>(definitions.keySet());
        for (Correction correction : corrections) {
            if (correction.range().fromMicros() > TimeRange.ALL.fromMicros()) {
                starts.add(correction.range().from());
            }
            if (correction.range().toMicros() < TimeRange.ALL.toMicros()) {
                starts.add(Micros.toInstant(correction.range().toMicros() + 1));
            }
        }
        NavigableMap<Instant, ChannelScaling> periods = new TreeMap<>();
        for (Instant start : starts) {
            long time = start.equals(Instant.MIN) ? TimeRange.ALL.fromMicros() : Micros.of(start);
            List<Correction> inForce = new ArrayList<>();
            for (Correction correction : corrections) {
                if (correction.range().contains(time)) {
                    inForce.add(correction);
                }
            }
            periods.put(start, definitions.floorEntry(start).getValue().with(inForce));
        }
        return periods;
    }
}
