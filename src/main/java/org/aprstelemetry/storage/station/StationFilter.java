package org.aprstelemetry.storage.station;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.jspecify.annotations.Nullable;

/**
 * Which stations a list holds. A killed object is in none.
 *
 * @param prefix how their names start
 * @param heardSince the earliest that they may have been last heard
 * @param hasReadings whether they measure anything: telemetry, weather or readings in text
 */
public record StationFilter(
        @Nullable String prefix,
        @Nullable BoundingBox box,
        @Nullable Instant heardSince,
        @Nullable Boolean hasTelemetry,
        @Nullable Boolean hasReadings) {

    Predicate toPredicate(Root<Station> station, CriteriaBuilder is) {

        List<Predicate> all = new ArrayList<>();
        all.add(is.isFalse(station.get("killed")));
        if (prefix != null) {
            String start = StationKey.capitals(prefix);
            String whole = StationKey.of(prefix);
            Predicate starts = is.like(station.get("key"), start.replaceAll("[%_!]", "!$0") + "%", '!');
            all.add(whole.equals(start) ? starts : is.or(starts, is.equal(station.get("key"), whole)));
        }
        if (box != null) {
            Path<Double> longitude = station.get("longitude");
            Predicate eastOfWest = is.ge(longitude, box.west());
            Predicate westOfEast = is.le(longitude, box.east());
            all.add(is.between(station.get("latitude"), box.south(), box.north()));
            all.add(box.crossesAntimeridian() ? is.or(eastOfWest, westOfEast) : is.and(eastOfWest, westOfEast));
        }
        if (heardSince != null) {
            all.add(is.greaterThanOrEqualTo(
                    station.get("lastHeard"), TimeRange.of(heardSince, null).from()));
        }
        if (hasTelemetry != null) {
            all.add(is.equal(station.get("hasTelemetry"), hasTelemetry));
        }
        if (hasReadings != null) {
            Predicate measures = is.or(
                    is.isTrue(station.get("hasTelemetry")),
                    is.isNotNull(station.get("weatherTime")),
                    is.isNotNull(station.get("readingsTime")));
            all.add(hasReadings ? measures : measures.not());
        }
        return is.and(all);
    }
}
