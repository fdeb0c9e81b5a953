package org.aprstelemetry.model.symbol;

import org.aprstelemetry.model.EnumSpelling;

/** The groups of symbols that a map can be filtered by. */
public enum SymbolKind {
    BALLOON,
    AIRCRAFT,
    VEHICLE,
    BOAT,
    PERSON,
    WEATHER,
    INFRASTRUCTURE,
    OTHER;

    @Override
    public String toString() {
        return EnumSpelling.of(this);
    }
}
