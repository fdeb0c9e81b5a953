package org.aprstelemetry.query.reading;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A history in buckets of equal length, for a chart.
 *
 * @param station the station's name
 * @param definitions the names, units and equations of these samples
 * @param bucketSeconds the length of a bucket
 * @param buckets the buckets that hold samples, oldest first
 */
@Schema(name = "Series")
record SampleSeries(
        String station,
        AppliedDefinitions definitions,
        @Nullable BigDecimal bucketSeconds,
        List<SampleBucket> buckets) {}
