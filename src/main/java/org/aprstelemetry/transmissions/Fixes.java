package org.aprstelemetry.transmissions;

import java.util.function.Consumer;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Station;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads the transmissions that hold a position. */
@Service
@Transactional(readOnly = true)
public class Fixes {
    private final TransmissionRepository repository;

    Fixes(TransmissionRepository repository) {
        this.repository = repository;
    }

    /** Hands over the places of the range, in transmit order. */
    public void forEach(Station station, TimeRange range, Consumer<TrackPoint> reader) {
        repository.forEachPoint(station.key(), range, reader);
    }
}
