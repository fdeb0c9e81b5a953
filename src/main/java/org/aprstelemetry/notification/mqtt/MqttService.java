package org.aprstelemetry.notification.mqtt;

import static java.util.stream.Collectors.toSet;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aprstelemetry.ingest.BatchStoredEvent;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.query.reading.AddedTransmissions;
import org.aprstelemetry.query.reading.NewRowService;
import org.aprstelemetry.storage.replay.ReplayResult;
import org.aprstelemetry.storage.station.StationAttribute;
import org.aprstelemetry.storage.station.StationState;
import org.aprstelemetry.storage.station.StationsDeletedEvent;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import tools.jackson.databind.json.JsonMapper;

/** Starts and stops the MQTT publisher, queues each committed batch for it, and reports its health and metrics. */
@Component("mqttHealthIndicator")
@ConditionalOnExpression("!environment.getProperty('aprs.mqtt.url', '').isBlank()")
public final class MqttService implements SmartLifecycle, HealthIndicator {
    /** A full queue of this many transmissions takes about 10 MB. */
    private static final int QUEUE_CAPACITY = 20_000;

    private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(3);

    private final PublishQueue queue = new PublishQueue(QUEUE_CAPACITY);
    private final Predicate<String> stationFilter;
    private final BrokerConnection broker;

    private final Thread thread;

    MqttService(MqttProperties settings, NewRowService rows, JsonMapper json, MeterRegistry metrics, Clock clock) {
        this.stationFilter = settings.stationFilter();
        this.broker = new BrokerConnection(settings, clock);
        this.thread = new Thread(new MqttPublisher(queue, broker, rows, json, clock), "mqtt-publisher");
        this.thread.setDaemon(true);
        Gauge.builder("aprs.mqtt.connected", broker, it -> it.state().connected() ? 1 : 0)
                .description("Whether the broker has a link")
                .register(metrics);
        FunctionCounter.builder("aprs.mqtt.dropped", queue, PublishQueue::dropped)
                .description("Transmissions that the full backlog had no room for")
                .register(metrics);
    }

    @TransactionalEventListener
    void onBatchStored(BatchStoredEvent batch) {
        for (ReplayResult station : batch.stations()) {
            if (stationFilter.test(station.after().key())) {
                AddedTransmissions.of(station, TimeRange.ALL.from())
                        .map(PublishQueue.Added::new)
                        .ifPresent(queue::add);
            }
        }
    }

    @TransactionalEventListener
    void onDeleted(StationsDeletedEvent event) {
        for (StationState station : event.stations()) {
            if (stationFilter.test(station.key())) {
                queue.add(new PublishQueue.Deleted(station.name(), originsOf(station)));
            }
        }
    }

    private static Set<Channel.Origin> originsOf(StationState station) {
        return Stream.of(Channel.Origin.values())
                .filter(origin -> switch (origin) {
                    case ANALOG, BIT -> station.hasTelemetry();
                    case WEATHER -> station.latest().containsKey(StationAttribute.WEATHER);
                    case TEXT -> station.latest().containsKey(StationAttribute.READINGS);
                    case MOVEMENT -> station.latest().containsKey(StationAttribute.POSITION);
                })
                .collect(toSet());
    }

    /** Never reports DOWN, because a supervisor would restart the service, and that does not bring the broker back. */
    public MqttStatus status() {
        BrokerConnection.State state = broker.state();
        return new MqttStatus(state.connected(), state.since(), state.cause(), queue.size(), queue.dropped());
    }

    @Override
    public Health health() {
        MqttStatus status = status();
        Health.Builder health = status.cause() == null
                ? Health.up()
                : Health.status("DISCONNECTED").withDetail("cause", status.cause());
        return health.withDetail("since", status.since())
                .withDetail("waiting", status.waiting())
                .withDetail("dropped", status.dropped())
                .build();
    }

    @Override
    public void start() {
        broker.connect();
        thread.start();
    }

    @Override
    public void stop() {
        try {
            long deadline = System.nanoTime() + SHUTDOWN_TIMEOUT.toNanos();
            while (broker.state().connected() && !queue.isDone() && System.nanoTime() - deadline < 0) {
                Thread.sleep(20);
            }
            thread.interrupt();
            broker.disconnect();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return thread.isAlive();
    }

    /** This phase stops after the feeds and the web server, so that their last packets are still published. */
    @Override
    public int getPhase() {
        return 0;
    }
}
