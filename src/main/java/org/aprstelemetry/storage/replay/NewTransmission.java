package org.aprstelemetry.storage.replay;

import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.reception.Reception;

/** A transmission, with the packet that it was first heard in. */
public record NewTransmission(Transmission transmission, Reception reception) {}
