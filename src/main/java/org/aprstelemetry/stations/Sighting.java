package org.aprstelemetry.stations;

/**
 * A reception that says something new of its station: a sample, a position, or that an object is killed.
 *
 * @param time when it was sent, as well as can be told
 * @param sample whether it is a new sample of the history
 * @param late whether its counter shows that it arrived after a successor
 */
public record Sighting(Reception reception, long time, boolean sample, boolean late) {
    public static Sighting ofPosition(Reception reception, long time) {
        return new Sighting(reception, time, false, false);
    }
}
