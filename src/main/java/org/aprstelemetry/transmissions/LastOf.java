package org.aprstelemetry.transmissions;

import org.aprstelemetry.stations.Facet;
import org.aprstelemetry.stations.StationState;

/** Asks for a station's last transmission with a facet, if that was sent no earlier than a time. */
public record LastOf(StationState station, Facet facet, long notBefore) {}
