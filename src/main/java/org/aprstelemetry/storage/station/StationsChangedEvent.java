package org.aprstelemetry.storage.station;

import java.util.Collection;

/** Published inside a transaction that changes what is known of stations, other than by storing packets. */
public record StationsChangedEvent(Collection<String> keys) {}
