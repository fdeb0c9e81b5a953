package org.aprstelemetry.notification.alert;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.ingest.BatchStoredEvent;
import org.aprstelemetry.ingest.feed.FeedService;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.flight.FlightService;
import org.aprstelemetry.query.reading.AddedTransmissions;
import org.aprstelemetry.query.reading.HistoryRow;
import org.aprstelemetry.query.reading.NewRowService;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.replay.NewTransmission;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Checks each batch against the alert rules, in the batch's transaction, so that alerts commit with their data. */
@Component
final class AlertListener {
    private final AlertRepository rules;
    private final AlertService alerts;
    private final NewRowService rows;
    private final FlightService flights;
    private final FeedService feeds;
    private final Clock clock;

    AlertListener(
            AlertRepository rules,
            AlertService alerts,
            NewRowService rows,
            FlightService flights,
            FeedService feeds,
            Clock clock) {
        this.rules = rules;
        this.alerts = alerts;
        this.rows = rows;
        this.flights = flights;
        this.feeds = feeds;
        this.clock = clock;
    }

    @EventListener
    void onBatchStored(BatchStoredEvent batch) {
        Instant cutoff = clock.instant().minus(NewRowService.CURRENT_FOR);
        Map<String, ReplayResult> current = batch.stations().stream()
                .filter(station -> station.after().lastHeard() >= Micros.of(cutoff))
                .collect(toMap(station -> station.after().key(), station -> station));
        if (current.isEmpty()) {
            return;
        }
        for (Alert rule : rules.findLockedByStations(current.keySet().toArray(String[]::new))) {
            ReplayResult station = requireNonNull(current.get(rule.station()));
            if (rule.condition().channel() != null) {
                AddedTransmissions.of(station)
                        .ifPresent(added -> checkReadings(rule, station.after().name(), added, cutoff));
            } else if (rule.condition().silentFor() != null) {
                checkSilence(rule, station, cutoff);
            } else {
                checkFlight(rule, station, cutoff);
            }
        }
    }

    private void checkReadings(Alert rule, String name, AddedTransmissions added, Instant cutoff) {
        TimeRange extent = added.extent();
        if (extent.to().isBefore(cutoff)) {
            return;
        }
        Channel channel = ChannelCatalogue.parse("channel", rule.condition().channel());
        TimeRange range = TimeRange.of(Collections.max(List.of(extent.from(), cutoff)), extent.to())
                .span(TimeRange.at(clock.instant()));
        rows.read(added, range, channel).forEach(entry -> {
            HistoryRow row = entry.row();
            BigDecimal value = requireNonNull(row.values().get(channel));
            if (rule.onReading(row.time(), value, entry.added() && !entry.late())) {
                alerts.post(AlertEvent.ofReading(rule, name, row.scaling().label(channel), value));
            }
        });
    }

    private void checkSilence(Alert rule, ReplayResult station, Instant cutoff) {
        LongStream sent = station.newTransmissions().stream()
                .map(NewTransmission::transmission)
                .filter(transmission -> !transmission.late())
                .mapToLong(Transmission::time);
        LongStream heard = station.receptions().stream()
                .filter(AlertListener::isSignOfLife)
                .mapToLong(Reception::receivedAt);
        Instant last = Micros.toInstant(LongStream.concat(sent, heard).max().orElse(0));
        if (!last.isBefore(cutoff) && rule.onHeard(last, clock.instant(), feeds.areConfigured())) {
            alerts.post(AlertEvent.ofSilence(rule, station.after().name()));
        }
    }

    private void checkFlight(Alert rule, ReplayResult station, Instant cutoff) {
        for (FlightService.NewMilestone found : flights.newMilestones(List.of(station))) {
            if (!found.milestone().at().time().isBefore(cutoff)
                    && rule.onMilestone(found.milestone(), found.flight())) {
                alerts.post(AlertEvent.ofFlight(rule, station.after().name(), found.milestone(), found.flight()));
            }
        }
    }

    /**
     * Whether a reception shows that the station is alive. An unchanged beacon does, although it adds no transmission.
     * A sample that adds no transmission is only a copy, and a definition may have been sent by another station.
     */
    private static boolean isSignOfLife(Reception reception) {
        Packet packet = reception.packet();
        boolean fromOtherSender = packet.definition() != null
                && !StationKey.of(requireNonNull(packet.header()).source()).equals(reception.key());
        return packet.telemetry() == null && !fromOtherSender;
    }
}
