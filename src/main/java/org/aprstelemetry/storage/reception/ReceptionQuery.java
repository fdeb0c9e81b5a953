package org.aprstelemetry.storage.reception;

/**
 * Asks for consecutive receptions of one station. Receptions that share a timestamp are always returned together.
 *
 * @param from the earliest arrival time to include
 * @param to the latest arrival time to include
 * @param count how many receptions are wanted, counted from one end of the range
 */
public record ReceptionQuery(String key, long from, long to, int count) {
    /** Asks for all of the receptions that have this timestamp. */
    public static ReceptionQuery at(String key, long moment) {
        return new ReceptionQuery(key, moment, moment, 1);
    }
}
