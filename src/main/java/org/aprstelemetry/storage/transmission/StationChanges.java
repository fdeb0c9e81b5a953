package org.aprstelemetry.storage.transmission;

import org.aprstelemetry.storage.station.StationState;

/** The changes that make a station's present revision. */
public record StationChanges(StationState station, TransmissionChanges changes) {}
