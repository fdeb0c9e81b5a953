package org.aprstelemetry.replay;

import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.receptions.Reception;

/** A transmission, with the packet that it was first heard in. */
public record NewTransmission(Transmission transmission, Reception reception) {}
