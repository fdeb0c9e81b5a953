package org.aprstelemetry.query.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionSet;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.jspecify.annotations.Nullable;

/**
 * The definitions that scaled some samples.
 *
 * @param newest the definitions of the newest sample
 * @param earlier the previous definitions, oldest first, if they changed between the oldest sample and the newest
 */
record AppliedDefinitions(
        @JsonUnwrapped DefinitionSet newest, @Nullable List<EarlierDefinitions> earlier) {
    /**
     * Definitions that were replaced.
     *
     * @param until when the next definitions took effect
     * @param content the names, units and equations that applied until then
     */
    record EarlierDefinitions(Instant until, @JsonUnwrapped DefinitionSet content) {}

    static AppliedDefinitions of(DefinitionTimeline timeline, TimeRange range) {
        NavigableMap<Instant, ChannelScaling> periods = timeline.during(range);
        List<EarlierDefinitions> earlier = periods.headMap(periods.lastKey()).entrySet().stream()
                .map(period ->
                        new EarlierDefinitions(periods.higherKey(period.getKey()), DefinitionSet.of(period.getValue())))
                .toList();
        return new AppliedDefinitions(DefinitionSet.of(timeline.at(range.to())), earlier.isEmpty() ? null : earlier);
    }
}
