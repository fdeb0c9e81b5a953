package org.aprstelemetry.query.map;

import java.time.Duration;
import java.time.Instant;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.storage.station.StationFilter;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.DurationStyle;

/**
 * What a map asks for.
 *
 * @param window the time in which a station must have been heard; null for every station, without tails
 * @param past whether the window ends at a given moment, and not now
 */
record MapQuery(
        StationFilter filter,
        @Nullable Boolean hasReadings,
        @Nullable TimeRange window,
        boolean past,
        int limit,
        @Nullable Integer zoom) {

    private static final Duration MAX_LAST = Duration.ofDays(7);

    static MapQuery of(
            StationFilter filter,
            @Nullable Boolean hasReadings,
            @Nullable Instant at,
            @Nullable String last,
            int limit,
            @Nullable Integer zoom,
            Instant now) {
        if (at == null && last == null) {
            return new MapQuery(filter, hasReadings, null, false, limit, zoom);
        }
        Instant end = TimeRange.of(null, at == null ? now : at).to();
        return new MapQuery(
                filter,
                hasReadings,
                new TimeRange(end.minus(last == null ? Duration.ofHours(1) : parseLast(last)), end),
                at != null,
                limit,
                zoom);
    }

    BoundingBox box() {
        return filter.box() == null ? BoundingBox.WORLD : filter.box();
    }

    private static Duration parseLast(String text) {
        Duration last = text.matches("(?i)\\d{1,9}[smhd]") ? DurationStyle.SIMPLE.parse(text) : Duration.ZERO;
        if (last.isZero() || last.compareTo(MAX_LAST) > 0) {
            throw new InvalidFieldException(
                    "last", text, "a whole number with s, m, h or d, such as 30m, from 1s to 7d");
        }
        return last;
    }
}
