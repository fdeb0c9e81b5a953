package org.aprstelemetry.storage.station;

/**
 * The few columns of a station that a map needs. Its packet is not decoded, since most stations end up in clusters.
 *
 * @param position its latest position
 */
public record PlacedStation(String key, long lastHeard, boolean killed, LatestPacket position) {}
