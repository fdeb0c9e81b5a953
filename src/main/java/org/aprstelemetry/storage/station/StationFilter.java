package org.aprstelemetry.storage.station;

import java.util.List;
import java.util.Set;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.EnumSpelling;
import org.aprstelemetry.model.symbol.SymbolKind;
import org.aprstelemetry.model.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * The filter that the list of stations, the stream and the map's view share. A station must pass each part that is given.
 *
 * @param kinds the kinds of its symbol; empty for any
 */
public record StationFilter(
        StationPatterns names,
        Set<SymbolKind> kinds,
        @Nullable BoundingBox box) {

    /** The most names that a query takes. */
    public static final int MAX_NAMES = 200;

    /** Takes the parameters of a request. */
    public static StationFilter of(
            @Nullable String stations, int maxNames, @Nullable List<SymbolKind> kinds, @Nullable BoundingBox box) {
        return new StationFilter(
                StationPatterns.parse(stations, maxNames), EnumSpelling.given("kinds", kinds, SymbolKind.class), box);
    }

    /** For a station without a position, the symbol is empty and the coordinates are NaN. {@link StationQuery} says the same in SQL. */
    public boolean matches(String key, String symbol, double latitude, double longitude) {
        return names.matches(key)
                && (kinds.isEmpty() || (!symbol.isEmpty() && kinds.contains(SymbolTable.kindOf(symbol))))
                && (box == null || box.contains(latitude, longitude));
    }

    /** The part that does not depend on where a station is or what it shows as, which can differ in the past. */
    public StationFilter namesOnly() {
        return new StationFilter(names, Set.of(), null);
    }
}
