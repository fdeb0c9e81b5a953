package org.aprstelemetry.notification.stream;

import java.util.Set;
import org.aprstelemetry.model.BoundingBox;
import org.jspecify.annotations.Nullable;

/**
 * What a client wants to hear of. With both filters, an event must pass both.
 *
 * @param stations their keys; empty for all
 */
record StreamFilter(Set<String> stations, @Nullable BoundingBox box) {
    boolean covers(String key, double latitude, double longitude) {
        return (stations.isEmpty() || stations.contains(key)) && (box == null || box.contains(latitude, longitude));
    }
}
