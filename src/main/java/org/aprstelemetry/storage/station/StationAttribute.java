package org.aprstelemetry.storage.station;

import org.aprstelemetry.model.order.PacketContent;
import org.aprstelemetry.model.order.TransmissionKind;

/** The parts of a station's latest state. Each is that of the last transmission to have it. */
public enum StationAttribute {
    POSITION,
    KILL,
    STATUS,
    WEATHER,
    READINGS;

    public boolean isIn(PacketContent report) {
        return switch (this) {
            case POSITION -> report.fix() != null;
            case KILL -> report.killed();
            case STATUS -> report.kind() == TransmissionKind.STATUS;
            case WEATHER -> report.weather() != null;
            case READINGS -> !report.readings().isEmpty();
        };
    }
}
