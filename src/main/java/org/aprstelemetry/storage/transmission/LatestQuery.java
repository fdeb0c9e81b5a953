package org.aprstelemetry.storage.transmission;

import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;

/** Asks for a station's last transmission with a facet, if that was sent no earlier than a time. */
public record LatestQuery(StationState station, StationAttribute attribute, long notBefore) {}
