package org.aprstelemetry.storage.station;

import java.util.Collection;

/**
 * Published inside a transaction that deletes stations with all their data.
 *
 * @param stations their states before that
 */
public record StationsDeletedEvent(Collection<StationState> stations) {}
