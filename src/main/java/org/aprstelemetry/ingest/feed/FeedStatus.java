package org.aprstelemetry.ingest.feed;

import java.time.Instant;
import org.aprstelemetry.model.EnumSpelling;
import org.jspecify.annotations.Nullable;

/**
 * How one feed is doing on this instance.
 *
 * @param name aprs-is or kiss
 * @param server its host and port
 * @param state receiving; quiet, when it is connected but has brought no packet in the last ten minutes; or disconnected
 * @param since when it was last connected or lost its link
 * @param lastPacket when its last packet came; keep-alives do not count
 * @param packetsLastMinute how many packets came in the last 60 seconds
 * @param cause why it is disconnected
 * @param serverSaid the server's last warning or refusal
 */
public record FeedStatus(
        String name,
        String server,
        State state,
        Instant since,
        @Nullable Instant lastPacket,
        int packetsLastMinute,
        @Nullable String cause,
        @Nullable String serverSaid) {

    /** Whether packets are coming. */
    public enum State {
        RECEIVING,
        QUIET,
        DISCONNECTED;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }
}
