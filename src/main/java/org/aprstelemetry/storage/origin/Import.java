package org.aprstelemetry.storage.origin;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A log that was stored under a name, so that it can be taken back.
 *
 * @param id its number
 * @param name the name that it was given, or that of its file
 * @param time when it began
 * @param state cut-short if it failed part-way, or its service was stopped
 * @param packets how many of its packets could be decoded and are stored, whether they were new or not
 * @param added how many receptions it added, undecodable ones included
 * @param stations how many stations its packets are about
 * @param from the earliest receive time in it
 * @param to the latest receive time in it
 */
public record Import(
        int id,
        String name,
        Instant time,
        Origin.State state,
        long packets,
        long added,
        int stations,
        @Nullable Instant from,
        @Nullable Instant to) {}
