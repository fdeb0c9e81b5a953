package org.aprstelemetry.transmissions;

import java.util.List;
import java.util.Optional;
import org.aprstelemetry.definitions.Timeline;
import org.aprstelemetry.platform.web.TimeRange;

/** Sums up samples in the database, where a million of them need not become a million objects. */
interface TransmissionSeries {
    Optional<Totals> totals(String key);

    Optional<TimeRange> extent(String key, TimeRange range);

    List<Bucket> buckets(String key, TimeRange range, long width, Timeline timeline);
}
