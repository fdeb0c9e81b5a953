package org.aprstelemetry.storage.transmission;

import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.Paging;

/** Where a transmission stands in its station's history. */
public record Place(PagePosition bookmark, int digest) {
    /** Just before a range's first transmission in this direction. */
    public static Place start(TimeRange range, Paging.Direction order) {
        return new Place(PagePosition.start(range, order), 0);
    }

    public static Place of(Transmission transmission) {
        return new Place(
                new PagePosition(
                        Micros.toInstant(transmission.time()),
                        StoredCodes.of(transmission.kind()),
                        transmission.rank()),
                transmission.first().digest());
    }
}
