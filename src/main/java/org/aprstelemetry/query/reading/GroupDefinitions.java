package org.aprstelemetry.query.reading;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionTimeline;

/**
 * The definitions of a callsign group. They are often sent under only one of its callsigns, so a callsign without
 * definitions uses those of the first callsign that has some.
 */
record GroupDefinitions(List<String> keys, Map<String, DefinitionTimeline> timelines) {

    DefinitionTimeline of(String key) {
        return Stream.concat(Stream.of(key), keys.stream())
                .map(each -> timelines.getOrDefault(each, DefinitionTimeline.EMPTY))
                .filter(timeline -> !timeline.latest().equals(ChannelScaling.NONE))
                .findFirst()
                .orElse(DefinitionTimeline.EMPTY);
    }
}
