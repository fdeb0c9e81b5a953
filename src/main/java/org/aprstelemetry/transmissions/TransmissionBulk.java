package org.aprstelemetry.transmissions;

import java.util.List;
import org.aprstelemetry.order.Transmission;

/** What a writer reads and writes, for many stations at once. JPA is some ten times too slow for that. */
interface TransmissionBulk {
    List<List<Transmission>> surroundings(List<Surroundings> wanted);

    /** One transmission for each question, or none. */
    List<List<Transmission>> last(List<LastOf> wanted);

    void write(List<Revised> revisions);
}
