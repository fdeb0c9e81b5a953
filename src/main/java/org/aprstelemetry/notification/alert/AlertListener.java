package org.aprstelemetry.notification.alert;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.ingest.BatchStoredEvent;
import org.aprstelemetry.ingest.feed.FeedService;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.model.order.Transmission;
import org.aprstelemetry.query.flight.FlightService;
import org.aprstelemetry.query.reading.AddedTransmissions;
import org.aprstelemetry.query.reading.HistoryRow;
import org.aprstelemetry.query.reading.NewRowService;
import org.aprstelemetry.storage.definition.CorrectionChangedEvent;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.replay.NewTransmission;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.transmission.HistoryQuery;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Checks each batch against the alert rules, in the batch's transaction, so that alerts commit with their data. */
@Component
final class AlertListener {
    private static final Logger LOG = LoggerFactory.getLogger(AlertListener.class);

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
        List<Alert> watching = rules.findLockedByStations(current.keySet().toArray(String[]::new));
        try {
            check(watching, current, cutoff);
        } catch (DataAccessException | TransactionException e) {
            throw e;
        } catch (RuntimeException e) {
            // A failed statement ends the transaction in any case, but no other fault may cost the packets.
            LOG.error(
                    "The alerts of {} could not be checked",
                    watching.stream().map(Alert::station).distinct().toList(),
                    e);
        }
    }

    @EventListener
    void onCorrectionChanged(CorrectionChangedEvent event) {
        rules.findLockedByStations(new String[] {event.key()}).forEach(rule -> rule.onCorrection(event.correction()));
    }

    /** Each station's rows and flights are worked out once, however many rules it has. */
    private void check(List<Alert> watching, Map<String, ReplayResult> stations, Instant cutoff) {
        Map<String, List<Alert>> thresholds = new HashMap<>();
        Map<String, List<FlightService.NewMilestone>> milestones = new HashMap<>();
        for (Alert rule : watching) {
            ReplayResult station = requireNonNull(stations.get(rule.station()));
            if (rule.condition().channel() != null) {
                thresholds
                        .computeIfAbsent(rule.station(), any -> new ArrayList<>())
                        .add(rule);
            } else if (rule.condition().silentFor() != null) {
                checkSilence(rule, station, cutoff);
            } else {
                checkFlight(
                        rule,
                        milestones.computeIfAbsent(rule.station(), any -> flights.newMilestones(List.of(station))),
                        cutoff);
            }
        }
        List<AddedTransmissions> added = thresholds.keySet().stream()
                .flatMap(key -> AddedTransmissions.of(requireNonNull(stations.get(key)), cutoff).stream())
                .toList();
        if (!added.isEmpty()) {
            boolean withClimb = watching.stream()
                    .anyMatch(rule ->
                            ChannelCatalogue.CLIMB.key().equals(rule.condition().channel()));
            rows.of(added, withClimb)
                    .forEach(fresh -> checkReadings(
                            requireNonNull(thresholds.get(fresh.added().key())), fresh));
        }
    }

    /** A row that is older than a known one of its channel fires nothing. Known rows count towards a rule's "for". */
    private void checkReadings(List<Alert> thresholds, NewRowService.NewRows fresh) {
        Map<Channel, List<Alert>> byChannel = thresholds.stream()
                .collect(groupingBy(rule ->
                        ChannelCatalogue.parse("channel", rule.condition().channel())));
        Set<PagePosition> added = fresh.rows().stream()
                .map(row -> HistoryQuery.positionOf(row.transmission()))
                .collect(toSet());
        Predicate<HistoryRow> isAdded = row -> added.contains(HistoryQuery.positionOf(row.transmission()));
        Supplier<Stream<HistoryRow>> inOrder = fresh.rows().stream().anyMatch(fresh::isLate)
                ? () -> rows.withKnownRows(fresh.added(), byChannel.keySet())
                : fresh.rows()::stream;
        Map<Channel, Instant> newestKnown = new HashMap<>();
        inOrder.get()
                .filter(isAdded.negate())
                .forEach(row -> row.values().keySet().forEach(channel -> newestKnown.put(channel, row.time())));
        inOrder.get()
                .forEach(row -> row.values().forEach((channel, value) -> {
                    boolean isNew = isAdded.test(row)
                            && !row.transmission().late()
                            && !row.time().isBefore(newestKnown.getOrDefault(channel, Instant.MIN));
                    for (Alert rule : byChannel.getOrDefault(channel, List.of())) {
                        if (rule.onReading(row.time(), value, isNew)) {
                            alerts.post(AlertEvent.ofReading(
                                    rule, fresh.added().name(), row.scaling().label(channel), value));
                        }
                    }
                }));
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

    private void checkFlight(Alert rule, List<FlightService.NewMilestone> milestones, Instant cutoff) {
        for (FlightService.NewMilestone found : milestones) {
            if (!found.milestone().at().time().isBefore(cutoff)
                    && rule.onMilestone(found.milestone(), found.flight())) {
                alerts.post(AlertEvent.ofFlight(rule, found.station().name(), found.milestone(), found.flight()));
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
