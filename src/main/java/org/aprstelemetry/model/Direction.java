package org.aprstelemetry.model;

/** The direction in which a list is paged: oldest first or newest first. */
public enum Direction {
    ASC,
    DESC;

    @Override
    public String toString() {
        return EnumSpelling.of(this);
    }
}
