package org.aprstelemetry.transmissions;

import java.util.List;

/** Reads a history by the thousand rows, of which JPA would make as many managed entities. */
interface TransmissionScan {

    List<Filed> scan(Scan scan);
}
