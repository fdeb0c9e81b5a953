package org.aprstelemetry.transmissions;

import org.aprstelemetry.stations.StationAttribute;
import org.aprstelemetry.stations.StationState;

/** Asks for a station's last transmission with a facet, if that was sent no earlier than a time. */
public record LatestQuery(StationState station, StationAttribute facet, long notBefore) {}
