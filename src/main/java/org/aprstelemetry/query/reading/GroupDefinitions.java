package org.aprstelemetry.query.reading;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionTimeline;

/** The definitions of a payload's callsigns. One that has none borrows another's, since they are often sent under one name. */
record GroupDefinitions(List<String> keys, Map<String, DefinitionTimeline> timelines) {

    DefinitionTimeline of(String key) {
        return Stream.concat(Stream.of(key), keys.stream())
                .map(each -> timelines.getOrDefault(each, DefinitionTimeline.EMPTY))
                .filter(timeline -> !timeline.latest().equals(ChannelScaling.NONE))
                .findFirst()
                .orElse(DefinitionTimeline.EMPTY);
    }
}
