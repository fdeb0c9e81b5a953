package org.aprstelemetry.order;

/** What the time of a reception is worth. Timings are stored by their numbers. */
public enum Timing {
    /** A feed or a log gave it. */
    REAL,
    /** An import worked it out from a date, and from stamps or counters. */
    ASSIGNED,
    /** It is the moment of import, and tells only the order of the lines. */
    ABSENT
}
