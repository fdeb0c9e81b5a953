package org.aprstelemetry.storage.station;

import org.aprstelemetry.model.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * The station after which a page of the list starts.
 *
 * @param place where it was then; only in a list that is ordered by distance
 */
public record ListPosition(String key, @Nullable Coordinates place) {}
