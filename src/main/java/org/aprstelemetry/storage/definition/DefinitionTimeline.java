package org.aprstelemetry.storage.definition;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.model.TimeRange;
import org.jspecify.annotations.Nullable;

/** A station's definitions over time. Before the first version of a message, that first version applies. */
public final class DefinitionTimeline {
    public static final DefinitionTimeline EMPTY = of(List.of(), null);

    /** The definitions of each period, by its start time. The first period starts at {@link Instant#MIN}. */
    private final NavigableMap<Instant, ChannelScaling> periods;

    private DefinitionTimeline(NavigableMap<Instant, ChannelScaling> periods) {
        this.periods = periods;
    }

    /** A definition message that differs from the previous message of the same kind. */
    public record Version(Instant since, String sender, Definition definition) {}

    /** The versions must be oldest first. The operator's definitions override all of them. */
    public static DefinitionTimeline of(List<Version> versions, @Nullable DefinitionSet operator) {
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
        return new DefinitionTimeline(periods);
    }

    public ChannelScaling at(Instant time) {
        return periods.floorEntry(time).getValue();
    }

    public ChannelScaling latest() {
        return periods.lastEntry().getValue();
    }

    /** The number of periods with different definitions. */
    public int size() {
        return periods.size();
    }

    /** The periods that overlap a range, by their start times. */
    public NavigableMap<Instant, ChannelScaling> during(TimeRange range) {
        return Collections.unmodifiableNavigableMap(
                periods.subMap(periods.floorKey(range.from()), true, range.to(), true));
    }
}
