package org.aprstelemetry.notification.stream;

import java.util.Set;
import org.aprstelemetry.model.BoundingBox;
import org.jspecify.annotations.Nullable;

/**
 * The events that a client wants. If both stations and a bounding box are given, an event must match both.
 *
 * @param stations the station keys; empty for all stations
 */
record StreamFilter(Set<String> stations, @Nullable BoundingBox box) {
    boolean matches(String key, double latitude, double longitude) {
        return (stations.isEmpty() || stations.contains(key)) && (box == null || box.contains(latitude, longitude));
    }
}
