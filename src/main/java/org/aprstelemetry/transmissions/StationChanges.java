package org.aprstelemetry.transmissions;

import org.aprstelemetry.stations.StationState;

/** The changes that make a station's present revision. */
public record StationChanges(StationState station, TransmissionChanges changes) {}
