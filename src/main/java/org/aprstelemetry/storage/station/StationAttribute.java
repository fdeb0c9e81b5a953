package org.aprstelemetry.storage.station;

import org.aprstelemetry.model.order.PacketContent;
import org.aprstelemetry.model.order.TransmissionKind;

/** The parts of a station's latest state. Each is taken from the last transmission that contains it. */
public enum StationAttribute {
    POSITION,
    KILL,
    STATUS,
    WEATHER,
    READINGS;

    public boolean isIn(PacketContent content) {
        return switch (this) {
            case POSITION -> content.fix() != null;
            case KILL -> content.killed();
            case STATUS -> content.kind() == TransmissionKind.STATUS;
            case WEATHER -> content.weather() != null;
            case READINGS -> !content.readings().isEmpty();
        };
    }
}
