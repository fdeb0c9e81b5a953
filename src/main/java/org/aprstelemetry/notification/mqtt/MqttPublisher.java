package org.aprstelemetry.notification.mqtt;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.aprstelemetry.query.reading.AddedTransmissions;
import org.aprstelemetry.query.reading.HistoryRow;
import org.aprstelemetry.query.reading.NewRowService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;

/** Publishes committed rows to the broker, in order, on its own thread. It reads and sends those of many stations at once. */
final class MqttPublisher implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(MqttPublisher.class);
    private static final int ROWS_AT_ONCE = 500;
    private static final long RETRY_MILLIS = 250;

    private final PublishQueue queue;
    private final BrokerConnection broker;
    private final NewRowService rows;
    private final HomeAssistantEntities entities;
    private final JsonMapper json;
    private final Clock clock;
    private BrokerConnection.@Nullable State lastConnection;

    /**
     * The JSON payload for one row.
     *
     * @param late whether the station has a newer row, so that this row is not its current state
     */
    private record RowMessage(String station, Instant time, Map<String, BigDecimal> values, boolean late) {}

    MqttPublisher(PublishQueue queue, BrokerConnection broker, NewRowService rows, JsonMapper json, Clock clock) {
        this.queue = queue;
        this.broker = broker;
        this.rows = rows;
        this.entities = new HomeAssistantEntities(json);
        this.json = json;
        this.clock = clock;
    }

    @Override
    public void run() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                List<PublishQueue.Item> items = queue.take(ROWS_AT_ONCE);
                while (!tryToPublish(items)) {
                    Thread.sleep(RETRY_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns false if the database or the broker is unavailable, so that the caller retries. */
    private boolean tryToPublish(List<PublishQueue.Item> items) throws InterruptedException {
        BrokerConnection.State connection = broker.state();
        if (!connection.connected()) {
            return false;
        }
        if (!connection.equals(lastConnection)) {
            // A restarted broker may have lost what was retained, and so may one that did not acknowledge it.
            entities.forgetAll();
        }
        lastConnection = null;
        try {
            if (!broker.publish(messages(items))) {
                return false;
            }
            lastConnection = connection;
        } catch (RuntimeException e) {
            if (DatabaseErrors.isOutage(e)) {
                return false;
            }
            LOG.error("The rows of {} stations could not be published", items.size(), e);
        }
        return true;
    }

    private List<MqttMessage> messages(List<PublishQueue.Item> items) {
        List<AddedTransmissions> added = items.stream()
                .flatMap(item -> item instanceof PublishQueue.Added each ? Stream.of(each.added()) : Stream.empty())
                .toList();
        Iterator<NewRowService.NewRows> fresh = rows.of(added, true).iterator();
        List<MqttMessage> messages = new ArrayList<>();
        for (PublishQueue.Item item : items) {
            if (item instanceof PublishQueue.Deleted station) {
                messages.add(MqttMessage.removal(MqttMessage.readingsTopic(station.name())));
                messages.addAll(entities.remove(station.name(), station.origins()));
            } else {
                addRows(fresh.next(), messages);
            }
        }
        return messages;
    }

    private void addRows(NewRowService.NewRows fresh, List<MqttMessage> messages) {
        String station = fresh.added().name();
        Instant cutoff = clock.instant().minus(NewRowService.CURRENT_FOR);
        List<HistoryRow> shown = fresh.rows().stream()
                .map(row -> row.without(fresh.latest()::hides))
                .filter(row -> !row.values().isEmpty())
                .toList();
        for (int i = 0; i < shown.size(); i++) {
            HistoryRow row = shown.get(i);
            // All old rows but the last count as late. A dashboard would otherwise record an old log as today's values.
            boolean late = fresh.isLate(row) || (row.time().isBefore(cutoff) && i < shown.size() - 1);
            if (!late) {
                messages.addAll(entities.update(station, row));
            }
            messages.add(new MqttMessage(
                    MqttMessage.readingsTopic(station),
                    json.writeValueAsString(new RowMessage(station, row.time(), row.valuesByKey(), late)),
                    !late));
        }
    }
}
