package org.aprstelemetry.storage.station;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.symbol.Symbol;
import org.aprstelemetry.model.symbol.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * Selects stations by their latest state.
 *
 * @param prefix the start of the station's name
 * @param heardSince the station must have been heard at this time or later
 * @param hasReadings whether the station measures anything: telemetry, weather or readings in text
 */
public record StationQuery(
        StationFilter filter,
        @Nullable String prefix,
        @Nullable Instant heardSince,
        @Nullable Boolean hasTelemetry,
        @Nullable Boolean hasReadings) {

    /** The conditions of a WHERE clause, with their parameters. */
    static final class Conditions {
        private final List<String> parts = new ArrayList<>(List.of("true"));
        private final List<Object> parameters = new ArrayList<>();

        Conditions and(String condition, Object... values) {
            parts.add("(" + condition + ")");
            parameters.addAll(List.of(values));
            return this;
        }

        String sql() {
            return String.join(" AND ", parts);
        }

        List<Object> parameters() {
            return parameters;
        }
    }

    Conditions conditions() {
        Conditions all = new Conditions();
        addFilter(all);
        if (prefix != null) {
            all.and("key LIKE ? OR key = ?", escaped(StationKey.capitals(prefix)) + "%", StationKey.of(prefix));
        }
        if (heardSince != null) {
            all.and("last_heard >= ?", TimeRange.of(heardSince, null).from().atOffset(ZoneOffset.UTC));
        }
        if (hasTelemetry != null) {
            all.and("has_telemetry = ?", hasTelemetry);
        }
        if (hasReadings != null) {
            all.and("(has_telemetry OR weather_time IS NOT NULL OR readings_time IS NOT NULL) = ?", hasReadings);
        }
        return all;
    }

    private void addFilter(Conditions all) {
        StationPatterns names = filter.names();
        if (!names.isEmpty()) {
            List<Object> values = new ArrayList<>();
            values.add(names.keys().toArray(String[]::new));
            names.patterns().forEach(pattern -> values.add(escaped(pattern).replace('*', '%')));
            // Unlike LIKE ANY, a condition for each pattern can use the index.
            all.and("key = ANY (?)" + " OR key LIKE ?".repeat(names.patterns().size()), values.toArray());
        }
        if (!filter.kinds().isEmpty()) {
            String[] symbols = SymbolTable.ALL.stream()
                    .filter(symbol -> filter.kinds().contains(symbol.kind()))
                    .map(Symbol::symbol)
                    .toArray(String[]::new);
            // An overlay character stands for the alternate table, whose character is number 92.
            all.and(
                    "CASE WHEN symbol LIKE '/%' THEN symbol ELSE chr(92) || substr(symbol, 2) END = ANY (?)",
                    (Object) symbols);
        }
        BoundingBox box = filter.box();
        if (box != null) {
            all.and("latitude BETWEEN ? AND ?", box.south(), box.north());
            all.and(
                    "longitude >= ? " + (box.crossesAntimeridian() ? "OR" : "AND") + " longitude <= ?",
                    box.west(),
                    box.east());
        }
    }

    private static String escaped(String text) {
        return text.replaceAll("[%_\\\\]", "\\\\$0");
    }
}
