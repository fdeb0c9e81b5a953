package org.aprstelemetry.mqtt;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.platform.database.Outages;
import org.aprstelemetry.readings.Addition;
import org.aprstelemetry.readings.NewRows;
import org.aprstelemetry.readings.Row;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;

/** Takes what is committed to the broker, in order, on a thread of its own. */
final class Publisher implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);
    private static final int ROWS_AT_ONCE = 100;
    private static final long PAUSE_MILLIS = 250;

    /** The discovery messages that this connection has sent, by topic. A broker that restarts may have lost them. */
    private final Cache<String, String> announced =
            Caffeine.newBuilder().maximumSize(5000).build();

    private final Backlog backlog;
    private final Broker broker;
    private final NewRows rows;
    private final JsonMapper json;
    private final Discovery discovery;
    private Broker.@Nullable State announcedIn;
    private volatile boolean idle = true;

    /**
     * A row as it is published.
     *
     * @param late whether the station has a newer one, so that this is not its state
     */
    private record RowMessage(String station, Instant time, Map<String, BigDecimal> values, boolean late) {}

    Publisher(Backlog backlog, Broker broker, NewRows rows, JsonMapper json) {
        this.backlog = backlog;
        this.broker = broker;
        this.rows = rows;
        this.json = json;
        this.discovery = new Discovery(json);
    }

    boolean isDone() {
        return backlog.size() == 0 && idle;
    }

    @Override
    public void run() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Backlog.Waiting next = backlog.take();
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
    private boolean tryToPublish(Backlog.Waiting waiting) throws InterruptedException {
        Addition addition = waiting.addition();
        try {
            List<NewRows.Entry> added = rows.in(addition, addition.extent(), null)
                    .filter(NewRows.Entry::added)
                    .toList();
            Instant oldest = Instant.now().minus(NewRows.CURRENT_FOR);
            // Of an old log only the end is the station's state. The rest would enter a dashboard as today's values.
            List<NewRows.Entry> marked = added.stream()
                    .map(entry -> entry.row().time().isBefore(oldest) && !entry.equals(added.get(added.size() - 1))
                            ? new NewRows.Entry(entry.row(), true, true)
                            : entry)
                    .toList();
            for (int i = 0; i < marked.size(); i += ROWS_AT_ONCE) {
                publish(waiting.name(), marked.subList(i, Math.min(marked.size(), i + ROWS_AT_ONCE)));
            }
        } catch (RuntimeException e) {
            if (Outages.isOutage(e)) {
                return false;
            }
            LOG.error("Rows of {} could not be published", waiting.name(), e);
        }
        return true;
    }

    private void publish(String station, List<NewRows.Entry> entries) throws InterruptedException {
        while (!broker.state().connected() || !broker.publish(publications(station, entries))) {
            announced.invalidateAll();
            Thread.sleep(PAUSE_MILLIS);
        }
    }

    private List<Publication> publications(String station, List<NewRows.Entry> entries) {
        Broker.State link = broker.state();
        if (!link.equals(announcedIn)) {
            announced.invalidateAll();
            announcedIn = link;
        }
        List<Publication> publications = new ArrayList<>();
        for (NewRows.Entry entry : entries) {
            Row row = entry.row();
            if (!entry.late()) {
                row.values().keySet().stream()
                        .map(channel -> discovery.of(station, channel, row.scaling()))
                        .filter(this::isUnannounced)
                        .forEach(publications::add);
            }
            String payload = json.writeValueAsString(new RowMessage(station, row.time(), row.byKey(), entry.late()));
            publications.add(new Publication(Publication.readingsTopic(station), payload, !entry.late()));
        }
        return publications;
    }

    private boolean isUnannounced(Publication config) {
        return !config.payload().equals(announced.asMap().put(config.topic(), config.payload()));
    }
}
