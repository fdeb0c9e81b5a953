package org.aprstelemetry.ingest;

import org.aprstelemetry.model.order.TimeSource;

/**
 * A packet with its station and its time. That is enough to sort it, and takes a quarter of the heap of a decoded one.
 *
 * @param index its place among all entries of the request
 * @param line the number of its line, which starts again in each file and which packets in JSON can share
 * @param key the key of the station that the packet is about
 * @param receivedAt in microseconds since 1970
 * @param zoneAssumed whether the time was taken for UTC because nothing gave its zone
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
record UndecodedPacket(
        long index, long line, String key, long receivedAt, TimeSource timing, boolean zoneAssumed, byte[] raw) {}
