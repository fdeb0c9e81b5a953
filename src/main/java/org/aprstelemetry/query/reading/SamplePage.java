package org.aprstelemetry.query.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page of a station's history.
 *
 * @param station the station's name
 * @param definitions the names, units and equations of these samples
 * @param samples the samples, in transmit order or its reverse
 * @param next the cursor of the next page, when there is one
 */
record SamplePage(
        String station,
        AppliedDefinitions definitions,
        List<Sample> samples,
        @Nullable String next) {}
