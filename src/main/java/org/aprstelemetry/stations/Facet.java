package org.aprstelemetry.stations;

import org.aprstelemetry.order.Kind;
import org.aprstelemetry.order.Report;

/** The parts of a station's latest state. Each is that of the last transmission to have it. */
public enum Facet {
    POSITION,
    KILL,
    STATUS,
    WEATHER,
    READINGS;

    public boolean isIn(Report report) {
        return switch (this) {
            case POSITION -> report.fix() != null;
            case KILL -> report.killed();
            case STATUS -> report.kind() == Kind.STATUS;
            case WEATHER -> report.weather() != null;
            case READINGS -> !report.readings().isEmpty();
        };
    }
}
