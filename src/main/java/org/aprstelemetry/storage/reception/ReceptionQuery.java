package org.aprstelemetry.storage.reception;

/**
 * Some of one station's receptions in a row. The receptions of one moment are never parted.
 *
 * @param from the earliest arrival that may be in it
 * @param to the latest
 * @param count how many are wanted from one end of that range
 */
public record ReceptionQuery(String key, long from, long to, int count) {
    /** All of one moment. */
    public static ReceptionQuery at(String key, long moment) {
        return new ReceptionQuery(key, moment, moment, 1);
    }
}
