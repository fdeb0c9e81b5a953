package org.aprstelemetry.storage.definition;

/** Published inside the transaction that makes or undoes a correction of the station with this key. */
public record CorrectionChangedEvent(String key, Correction correction) {}
