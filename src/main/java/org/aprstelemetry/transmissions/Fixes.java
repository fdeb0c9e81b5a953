package org.aprstelemetry.transmissions;

import java.util.function.Consumer;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.stations.Payload;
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
    public void forEach(Payload payload, TimeRange range, Consumer<TrackPoint> reader) {
        repository.forEachPoint(payload.keys(), range, reader);
    }
}
