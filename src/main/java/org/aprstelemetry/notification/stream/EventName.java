package org.aprstelemetry.notification.stream;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.aprstelemetry.model.EnumSpelling;

/** The events of the stream. */
enum EventName {
    SAMPLE,
    POSITION,
    READINGS,
    LAUNCH,
    BURST,
    LANDING,
    STATION,
    HEARTBEAT;

    /** What a client gets unless it names events. Released clients do not expect any others. */
    static final Set<EventName> DEFAULT = Collections.unmodifiableSet(EnumSet.range(SAMPLE, LANDING));

    /** The text of a server-sent event with this name. */
    String with(String data) {
        return "event: " + this + "\ndata: " + data + "\n\n";
    }

    @Override
    public String toString() {
        return EnumSpelling.of(this);
    }
}
