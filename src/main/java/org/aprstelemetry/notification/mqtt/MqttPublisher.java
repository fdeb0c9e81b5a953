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

/** Takes what is committed to the broker, in order, on a thread of its own. */
final class MqttPublisher implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(MqttPublisher.class);
    private static final int ROWS_AT_ONCE = 100;
    private static final long PAUSE_MILLIS = 250;

    /** The discovery messages that this connection has sent, by topic. A broker that restarts may have lost them. */
    private final Cache<String, String> announced =
            Caffeine.newBuilder().maximumSize(5000).build();

    private final PublishQueue backlog;
    private final BrokerConnection broker;
    private final NewRowService rows;
    private final JsonMapper json;
    private final Clock clock;
    private final HomeAssistantDiscovery discovery;
    private BrokerConnection.@Nullable State announcedIn;
    private volatile boolean idle = true;

    /**
     * A row as it is published.
     *
     * @param late whether the station has a newer one, so that this is not its state
     */
    private record RowMessage(String station, Instant time, Map<String, BigDecimal> values, boolean late) {}

    MqttPublisher(PublishQueue backlog, BrokerConnection broker, NewRowService rows, JsonMapper json, Clock clock) {
        this.backlog = backlog;
        this.broker = broker;
        this.rows = rows;
        this.json = json;
        this.clock = clock;
        this.discovery = new HomeAssistantDiscovery(json);
    }

    boolean isDone() {
        return backlog.size() == 0 && idle;
    }

    @Override
    public void run() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                PublishQueue.Waiting next = backlog.take();
                idle = false;
                while (!tryToPublish(next)) {
                    Thread.sleep(PAUSE_MILLIS);
                }
                idle = true;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns false if the database is away. */
    private boolean tryToPublish(PublishQueue.Waiting waiting) throws InterruptedException {
        AddedTransmissions addition = waiting.addition();
        try {
            List<NewRowService.Entry> added = rows.in(addition, addition.extent(), null)
                    .filter(NewRowService.Entry::added)
                    .toList();
            Instant oldest = clock.instant().minus(NewRowService.CURRENT_FOR);
            // Of an old log only the end is the station's state. The rest would enter a dashboard as today's values.
            List<NewRowService.Entry> marked = added.stream()
                    .map(entry -> entry.row().time().isBefore(oldest) && !entry.equals(added.get(added.size() - 1))
                            ? new NewRowService.Entry(entry.row(), true, true)
                            : entry)
                    .toList();
            for (int i = 0; i < marked.size(); i += ROWS_AT_ONCE) {
                publish(waiting.name(), marked.subList(i, Math.min(marked.size(), i + ROWS_AT_ONCE)));
            }
        } catch (RuntimeException e) {
            if (DatabaseErrors.isOutage(e)) {
                return false;
            }
            LOG.error("Rows of {} could not be published", waiting.name(), e);
        }
        return true;
    }

    private void publish(String station, List<NewRowService.Entry> entries) throws InterruptedException {
        while (!broker.state().connected() || !broker.publish(publications(station, entries))) {
            announced.invalidateAll();
            Thread.sleep(PAUSE_MILLIS);
        }
    }

    private List<MqttMessage> publications(String station, List<NewRowService.Entry> entries) {
        BrokerConnection.State link = broker.state();
        if (!link.equals(announcedIn)) {
            announced.invalidateAll();
            announcedIn = link;
        }
        List<MqttMessage> publications = new ArrayList<>();
        for (NewRowService.Entry entry : entries) {
            HistoryRow row = entry.row();
            if (!entry.late()) {
                row.values().keySet().stream()
                        .map(channel -> discovery.of(station, channel, row.scaling()))
                        .filter(this::isUnannounced)
                        .forEach(publications::add);
            }
            String payload = json.writeValueAsString(new RowMessage(station, row.time(), row.byKey(), entry.late()));
            publications.add(new MqttMessage(MqttMessage.readingsTopic(station), payload, !entry.late()));
        }
        return publications;
    }

    private boolean isUnannounced(MqttMessage config) {
        return !config.payload().equals(announced.asMap().put(config.topic(), config.payload()));
    }
}
