package org.aprstelemetry.history;

import org.jspecify.annotations.Nullable;

/**
 * All that is decided about a report, as against what its packet says. Times are microseconds since 1970.
 *
 * @param copyOf when its sample arrived, if it is a duplicate
 * @param onTrack whether its position is a point of the station's track
 */
record Placement(
        @Nullable Long copyOf, long time, int rank, boolean late, boolean onTrack, int heard, Continuity continuity) {
    static Placement sample(long arrival, boolean onTrack) {
        return new Placement(null, arrival, 0, false, onTrack, 1, Continuity.UNBROKEN);
    }

    static Placement duplicate(long copyOf, long arrival, int rank, boolean onTrack) {
        return new Placement(copyOf, arrival, rank, false, onTrack, 0, Continuity.UNBROKEN);
    }

    boolean isDuplicate() {
        return copyOf != null;
    }

    boolean hasKeyOf(Placement other) {
        return isDuplicate() == other.isDuplicate() && time == other.time && rank == other.rank;
    }

    Placement heardMore(int copies) {
        return new Placement(copyOf, time, rank, late, onTrack, heard + copies, continuity);
    }

    Placement at(Tick tick, int newRank, Continuity newContinuity) {
        return new Placement(copyOf, tick.time(), newRank, tick.late(), onTrack, heard, newContinuity);
    }
}
