package org.aprstelemetry.storage.transmission;

import org.aprstelemetry.storage.station.StationState;

/** Changes to a station's transmissions, with the station's state at the revision that they create. */
public record StationChanges(StationState station, TransmissionChanges changes) {}
