package org.aprstelemetry.query.reading;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        List<EarlierDefinitions> earlier = new ArrayList<>();
        DefinitionSet current = DefinitionSet.of(timeline.at(range.from()));
        for (Map.Entry<Instant, ChannelScaling> period : timeline.during(range).entrySet()) {
            // An exclusion starts a period too, but changes no definition.
            DefinitionSet next = DefinitionSet.of(period.getValue());
            if (!next.equals(current)) {
                earlier.add(new EarlierDefinitions(period.getKey(), current));
            }
            current = next;
        }
        return new AppliedDefinitions(current, earlier.isEmpty() ? null : earlier);
    }
}
