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
 * Selects the stations for a list. Killed objects are always left out.
 *
 * @param prefix the start of the station's name
 * @param heardSince the station must have been heard at this time or later
 * @param hasReadings whether the station measures anything: telemetry, weather or readings in text
 */
public record StationFilter(
        @Nullable String prefix,
        @Nullable BoundingBox box,
        @Nullable Instant heardSince,
        @Nullable Boolean hasTelemetry,
        @Nullable Boolean hasReadings) {

    Predicate toPredicate(Root<Station> station, CriteriaBuilder cb) {

        List<Predicate> all = new ArrayList<>();
        all.add(cb.isFalse(station.get("killed")));
        if (prefix != null) {
            String start = StationKey.capitals(prefix);
            String whole = StationKey.of(prefix);
            Predicate starts = cb.like(station.get("key"), start.replaceAll("[%_!]", "!$0") + "%", '!');
            all.add(whole.equals(start) ? starts : cb.or(starts, cb.equal(station.get("key"), whole)));
        }
        if (box != null) {
            Path<Double> longitude = station.get("longitude");
            Predicate eastOfWest = cb.ge(longitude, box.west());
            Predicate westOfEast = cb.le(longitude, box.east());
            all.add(cb.between(station.get("latitude"), box.south(), box.north()));
            all.add(box.crossesAntimeridian() ? cb.or(eastOfWest, westOfEast) : cb.and(eastOfWest, westOfEast));
        }
        if (heardSince != null) {
            all.add(cb.greaterThanOrEqualTo(
                    station.get("lastHeard"), TimeRange.of(heardSince, null).from()));
        }
        if (hasTelemetry != null) {
            all.add(cb.equal(station.get("hasTelemetry"), hasTelemetry));
        }
        if (hasReadings != null) {
            Predicate measures = cb.or(
                    cb.isTrue(station.get("hasTelemetry")),
                    cb.isNotNull(station.get("weatherTime")),
                    cb.isNotNull(station.get("readingsTime")));
            all.add(hasReadings ? measures : measures.not());
        }
        return cb.and(all);
    }
}
