package org.aprstelemetry.transmissions;

import org.aprstelemetry.order.Transmission;

/** A transmission, with the key of its station. */
public record StationTransmission(String station, Transmission transmission) {}
