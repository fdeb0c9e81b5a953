package org.aprstelemetry.transmissions;

import java.util.List;
import java.util.function.Consumer;
import org.aprstelemetry.platform.web.TimeRange;

/** Streams a track, which may have more points than the heap has room for. */
interface TransmissionTrack {
    void forEachPoint(List<String> keys, TimeRange range, Consumer<TrackPoint> reader);
}
