package org.aprstelemetry.ingest.upload;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Packets as JSON.
 *
 * @param packets one packet in each string, with a receive time in front if there is one
 */
record PacketList(@Nullable List<@Nullable String> packets) {}
