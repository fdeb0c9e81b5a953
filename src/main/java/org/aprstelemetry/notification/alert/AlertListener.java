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

/** Shows a batch to the rules of its stations, in its transaction, so that an event is committed with its cause. */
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
    void watch(BatchStoredEvent batch) {
        Instant oldest = clock.instant().minus(NewRowService.CURRENT_FOR);
        Map<String, ReplayResult> current = batch.stations().stream()
                .filter(station -> station.after().lastHeard() >= Micros.of(oldest))
                .collect(toMap(station -> station.after().key(), station -> station));
        if (current.isEmpty()) {
            return;
        }
        for (Alert rule : rules.lockedOf(current.keySet().toArray(String[]::new))) {
            ReplayResult station = requireNonNull(current.get(rule.station()));
            if (rule.condition().channel() != null) {
                AddedTransmissions.of(station)
                        .ifPresent(
                                addition -> watchReadings(rule, station.after().name(), addition, oldest));
            } else if (rule.condition().silentFor() != null) {
                watchSilence(rule, station, oldest);
            } else {
                watchFlight(rule, station, oldest);
            }
        }
    }

    private void watchReadings(Alert rule, String name, AddedTransmissions addition, Instant oldest) {
        TimeRange added = addition.extent();
        if (added.to().isBefore(oldest)) {
            return;
        }
        Channel channel = ChannelCatalogue.parse("channel", rule.condition().channel());
        TimeRange range = TimeRange.of(Collections.max(List.of(added.from(), oldest)), added.to())
                .span(TimeRange.at(clock.instant()));
        rows.in(addition, range, channel).forEach(entry -> {
            HistoryRow row = entry.row();
            BigDecimal value = requireNonNull(row.values().get(channel));
            if (rule.read(row.time(), value, entry.added() && !entry.late())) {
                alerts.post(AlertEvent.ofReading(rule, name, row.scaling().label(channel), value));
            }
        });
    }

    private void watchSilence(Alert rule, ReplayResult station, Instant oldest) {
        LongStream sent = station.newTransmissions().stream()
                .map(NewTransmission::transmission)
                .filter(transmission -> !transmission.late())
                .mapToLong(Transmission::time);
        LongStream heard =
                station.heard().stream().filter(AlertListener::mayBeFresh).mapToLong(Reception::receivedAt);
        Instant last = Micros.toInstant(LongStream.concat(sent, heard).max().orElse(0));
        if (!last.isBefore(oldest) && rule.hear(last, clock.instant(), feeds.areConfigured())) {
            alerts.post(AlertEvent.ofSilence(rule, station.after().name()));
        }
    }

    private void watchFlight(Alert rule, ReplayResult station, Instant oldest) {
        for (FlightService.Passed passed : flights.passed(List.of(station))) {
            if (!passed.milestone().at().time().isBefore(oldest) && rule.pass(passed.milestone(), passed.flight())) {
                alerts.post(AlertEvent.ofFlight(rule, station.after().name(), passed.milestone(), passed.flight()));
            }
        }
    }

    /** An unchanged beacon makes no transmission, but is a sign of life. A sample that makes none is a copy. */
    private static boolean mayBeFresh(Reception reception) {
        Packet packet = reception.packet();
        boolean others = packet.definition() != null
                && !StationKey.of(requireNonNull(packet.header()).source()).equals(reception.key());
        return packet.telemetry() == null && !others;
    }
}
