package org.aprstelemetry.storage.transmission;

import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;

/** Asks for a station's last transmission that has the attribute and was sent at or after {@code notBefore}. */
public record LatestQuery(StationState station, StationAttribute attribute, long notBefore) {}
