package org.aprstelemetry.transmissions;

import java.util.Optional;

/** Sums up samples in the database, where a million of them need not become a million objects. */
interface TransmissionTotals {

    Optional<Totals> totals(String key);
}
