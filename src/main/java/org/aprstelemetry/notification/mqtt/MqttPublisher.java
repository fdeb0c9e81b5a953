package org.aprstelemetry.notification.mqtt;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.aprstelemetry.query.reading.AddedTransmissions;
import org.aprstelemetry.query.reading.HistoryRow;
import org.aprstelemetry.query.reading.NewRowService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;

/** Publishes committed rows to the broker, in order, on its own thread. */
final class MqttPublisher implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(MqttPublisher.class);
    private static final int ROWS_PER_PUBLISH = 100;
    private static final long RETRY_MILLIS = 250;

    /** The discovery messages sent on this connection, by topic. A restarted broker may have lost the earlier ones. */
    private final Cache<String, String> announced =
            Caffeine.newBuilder().maximumSize(5000).build();

    private final PublishQueue queue;
    private final BrokerConnection broker;
    private final NewRowService rows;
    private final JsonMapper json;
    private final Clock clock;
    private BrokerConnection.@Nullable State announcedConnection;
    private volatile boolean idle = true;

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
        this.json = json;
        this.clock = clock;
    }

    boolean isDone() {
        return queue.size() == 0 && idle;
    }

    @Override
    public void run() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                PublishQueue.Item next = queue.take();
                idle = false;
                while (!tryToPublish(next)) {
                    Thread.sleep(RETRY_MILLIS);
                }
                idle = true;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns false if the database is unavailable, so that the caller retries. */
    private boolean tryToPublish(PublishQueue.Item item) throws InterruptedException {
        AddedTransmissions transmissions = item.added();
        try {
            List<NewRowService.Entry> added = rows.read(transmissions, transmissions.extent(), null)
                    .filter(NewRowService.Entry::added)
                    .toList();
            Instant cutoff = clock.instant().minus(NewRowService.CURRENT_FOR);
            // Mark all old rows but the last as late. A dashboard would otherwise record an old log as today's values.
            List<NewRowService.Entry> marked = added.stream()
                    .map(entry -> entry.row().time().isBefore(cutoff) && !entry.equals(added.get(added.size() - 1))
                            ? new NewRowService.Entry(entry.row(), true, true)
                            : entry)
                    .toList();
            for (int i = 0; i < marked.size(); i += ROWS_PER_PUBLISH) {
                publish(item.stationName(), marked.subList(i, Math.min(marked.size(), i + ROWS_PER_PUBLISH)));
            }
        } catch (RuntimeException e) {
            if (DatabaseErrors.isOutage(e)) {
                return false;
            }
            LOG.error("Rows of {} could not be published", item.stationName(), e);
        }
        return true;
    }

    private void publish(String station, List<NewRowService.Entry> entries) throws InterruptedException {
        while (!broker.state().connected() || !broker.publish(messages(station, entries))) {
            announced.invalidateAll();
            Thread.sleep(RETRY_MILLIS);
        }
    }

    private List<MqttMessage> messages(String station, List<NewRowService.Entry> entries) {
        BrokerConnection.State connection = broker.state();
        if (!connection.equals(announcedConnection)) {
            announced.invalidateAll();
            announcedConnection = connection;
        }
        List<MqttMessage> messages = new ArrayList<>();
        for (NewRowService.Entry entry : entries) {
            HistoryRow row = entry.row();
            if (!entry.late()) {
                row.values().keySet().stream()
                        .map(channel -> HomeAssistantDiscovery.of(station, channel, row.scaling(), json))
                        .filter(this::markAnnounced)
                        .forEach(messages::add);
            }
            String payload =
                    json.writeValueAsString(new RowMessage(station, row.time(), row.valuesByKey(), entry.late()));
            messages.add(new MqttMessage(MqttMessage.readingsTopic(station), payload, !entry.late()));
        }
        return messages;
    }

    /** Remembers a discovery message, and returns whether it is new or changed and so must be sent. */
    private boolean markAnnounced(MqttMessage config) {
        return !config.payload().equals(announced.asMap().put(config.topic(), config.payload()));
    }
}
