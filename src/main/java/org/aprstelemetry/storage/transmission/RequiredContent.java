package org.aprstelemetry.storage.transmission;

/** Restricts a query to the transmissions that have a certain content. */
public enum RequiredContent {
    TELEMETRY("{0,1}", "true"),
    /** Telemetry, weather, readings in text, an altitude or a speed. */
    ANY_VALUE("{0,1,2,3,4}", "num_nonnulls(channels, weather, readings, altitude_m, speed_kmh) > 0"),
    POSITION("{0,1,2,3}", "latitude_e6 IS NOT NULL"),
    ALTITUDE("{0,1,2,3}", "altitude_m IS NOT NULL");

    final String kinds;
    final String condition;

    RequiredContent(String kinds, String condition) {
        this.kinds = kinds;
        this.condition = condition;
    }
}
