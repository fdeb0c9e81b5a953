package org.aprstelemetry.storage.summary;

/** A row of the table {@code summary}. */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
record StoredSummary(TimeBlock block, byte[] content) {}
