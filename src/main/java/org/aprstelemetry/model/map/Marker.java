package org.aprstelemetry.model.map;

import org.jspecify.annotations.Nullable;

/**
 * A station as it stands on a map.
 *
 * @param time when it sent that position
 */
public record Marker(
        String key,
        MapPosition position,
        long time,
        long lastHeard,
        @Nullable String owner) {}
