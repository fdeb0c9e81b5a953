package org.aprstelemetry.storage.transmission;

/**
 * Restricts a query to the transmissions that have a certain content. The kinds are in the index. A further condition
 * is not, so a query with one must have a short range, or it may read a whole history to find nothing.
 */
public enum RequiredContent {
    ANY("{0,1,2,3,4}", "true"),
    TELEMETRY("{0,1}", "true"),
    /** The kinds that can have a position. */
    NO_STATUS("{0,1,2,3}", "true"),
    /** Telemetry, weather, readings in text, an altitude or a speed. */
    ANY_VALUE("{0,1,2,3,4}", "num_nonnulls(channels, weather, readings, altitude_m, speed_kmh) > 0"),
    ALTITUDE("{0,1,2,3}", "altitude_m IS NOT NULL");

    final String kinds;
    final String condition;

    RequiredContent(String kinds, String condition) {
        this.kinds = kinds;
        this.condition = condition;
    }
}
