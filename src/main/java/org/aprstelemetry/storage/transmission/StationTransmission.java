package org.aprstelemetry.storage.transmission;

import org.aprstelemetry.model.order.Transmission;

/** A transmission, with the key of its station. */
public record StationTransmission(String station, Transmission transmission) {}
