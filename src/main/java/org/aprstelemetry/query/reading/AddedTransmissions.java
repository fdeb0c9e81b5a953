package org.aprstelemetry.query.reading;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.storage.replay.NewTransmission;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.station.StationState;

/**
 * The transmissions that one batch added to a station's history.
 *
 * @param name the station's name in its own spelling
 * @param before the station's revision before the batch
 * @param after the station's revision after the batch
 * @param heardBefore when the station had last been heard before the batch
 * @param transmissions at least one, in transmit order
 */
public record AddedTransmissions(
        String key, String name, long before, long after, long heardBefore, List<Transmission> transmissions) {
    /** Returns empty if the batch added no transmission from this time on, for example because it held only copies. */
    public static Optional<AddedTransmissions> of(ReplayResult station, Instant notBefore) {
        List<Transmission> added = station.newTransmissions().stream()
                .map(NewTransmission::transmission)
                .filter(sent -> sent.time() >= Micros.of(notBefore))
                .sorted(Transmission.ORDER)
                .toList();
        StationState now = station.after();
        return added.isEmpty()
                ? Optional.empty()
                : Optional.of(new AddedTransmissions(
                        now.key(),
                        now.name(),
                        station.before().revision(),
                        now.revision(),
                        station.before().lastHeard(),
                        added));
    }

    TimeRange extent() {
        return new TimeRange(
                transmissions.get(0).time(),
                transmissions.get(transmissions.size() - 1).time());
    }
}
