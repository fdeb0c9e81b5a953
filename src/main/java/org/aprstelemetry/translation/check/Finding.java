package org.aprstelemetry.translation.check;

import java.time.Instant;
import java.util.List;
import org.aprstelemetry.codec.Fault;
import org.jspecify.annotations.Nullable;

/**
 * One kind of fault of one station.
 *
 * @param code a stable name for the kind of fault
 * @param severity error if receivers lose or misread data, warning if it is against a specification, or else advice
 * @param station who sent the packets; left out for lines that name nobody
 * @param count how many packets have it
 * @param lines the numbers of the first ten; for a stored station, its newest packet is 1
 * @param message what to change, with the clause of the specification
 * @param packet the first such packet
 * @param fixed that packet without the fault, if there is only one way to mend it
 * @param last when the last such packet arrived, if that is known
 */
record Finding(
        String code,
        Fault.Severity severity,
        @Nullable String station,
        int count,
        List<Long> lines,
        String message,
        String packet,
        @Nullable String fixed,
        @Nullable Instant last) {}
