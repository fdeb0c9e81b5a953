package org.aprstelemetry.readings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aprstelemetry.definitions.Scaling;
import org.aprstelemetry.definitions.Timeline;

/** The definitions of a payload's callsigns. One that has none borrows another's, since they are often sent under one name. */
record Scalings(List<String> keys, Map<String, Timeline> timelines) {

    Timeline of(String key) {
        return Stream.concat(Stream.of(key), keys.stream())
                .map(each -> timelines.getOrDefault(each, Timeline.EMPTY))
                .filter(timeline -> !timeline.latest().equals(Scaling.NONE))
                .findFirst()
                .orElse(Timeline.EMPTY);
    }
}
