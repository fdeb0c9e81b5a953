package org.aprstelemetry.transmissions;

import org.aprstelemetry.order.Transmission;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.Bookmark;

/** Where a transmission stands in its station's history. */
public record Place(Bookmark bookmark, int digest) {
    public static Place of(Transmission transmission) {
        return new Place(
                new Bookmark(Micros.toInstant(transmission.time()), Codes.of(transmission.kind()), transmission.rank()),
                transmission.first().digest());
    }
}
