package org.aprstelemetry.notification.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.hivemq.client.mqtt.MqttClient;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.lifecycle.MqttClientDisconnectedContext;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3ClientBuilder;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** The connection to the MQTT broker. The client library reconnects automatically. */
final class BrokerConnection {
    private static final Logger LOG = LoggerFactory.getLogger(BrokerConnection.class);
    private static final byte[] ONLINE = "online".getBytes(UTF_8);
    private static final byte[] OFFLINE = "offline".getBytes(UTF_8);
    private static final int KEEP_ALIVE_SECONDS = 30;

    private final MqttProperties.Address address;
    private final Mqtt3AsyncClient client;
    private final Clock clock;
    private volatile State state;
    private volatile boolean stopping;

    /** Every new connection gets a new state. While disconnected, {@code cause} says why. */
    record State(Instant since, @Nullable String cause) {
        boolean connected() {
            return cause == null;
        }
    }

    BrokerConnection(MqttProperties settings, Clock clock) {
        this.clock = clock;
        this.state = new State(clock.instant(), "not connected yet");
        this.address = settings.address();
        Mqtt3ClientBuilder builder = MqttClient.builder()
                .useMqttVersion3()
                .identifier("aprs-" + UUID.randomUUID().toString().substring(0, 13))
                .serverHost(address.host())
                .serverPort(address.port())
                .automaticReconnect()
                .maxDelay(15, TimeUnit.SECONDS)
                .applyAutomaticReconnect()
                .addConnectedListener(context -> onConnected())
                .addDisconnectedListener(this::onDisconnected)
                .willPublish(status(OFFLINE));
        if (address.tls()) {
            builder = builder.sslConfig()
                    .trustManagerFactory(settings.trustManagerFactory())
                    .applySslConfig();
        }
        if (!settings.username().isEmpty()) {
            builder = builder.simpleAuth()
                    .username(settings.username())
                    .password(settings.password().getBytes(UTF_8))
                    .applySimpleAuth();
        }
        this.client = builder.buildAsync();
    }

    State state() {
        return state;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure is reported to the disconnected listener.
    void connect() {
        client.connectWith().keepAlive(KEEP_ALIVE_SECONDS).send();
        // The last will of another instance, or of our previous connection, says offline. Overwrite it with online.
        client.subscribeWith()
                .topicFilter(MqttMessage.STATUS_TOPIC)
                .callback(received -> {
                    if (!stopping && Arrays.equals(received.getPayloadAsBytes(), OFFLINE)) {
                        client.publish(status(ONLINE));
                    }
                })
                .send();
    }

    /** Returns whether the broker acknowledged all the messages in time. */
    boolean publish(List<MqttMessage> messages) throws InterruptedException {
        return await(
                CompletableFuture.allOf(messages.stream()
                        .map(each -> client.publish(
                                message(each.topic(), each.payload().getBytes(UTF_8), each.retained())))
                        .toArray(CompletableFuture[]::new)),
                3 * KEEP_ALIVE_SECONDS);
    }

    /** A broker does not send the last will after a clean disconnect, so this method publishes offline itself. */
    void disconnect() throws InterruptedException {
        stopping = true;
        if (state.connected()) {
            await(client.publish(status(OFFLINE)), 2);
            await(client.disconnect(), 2);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void onConnected() {
        if (stopping) {
            client.disconnect();
            return;
        }
        LOG.info("MQTT is connected to {}:{}", address.host(), address.port());
        client.publish(status(ONLINE));
        state = new State(clock.instant(), null);
    }

    private void onDisconnected(MqttClientDisconnectedContext context) {
        Throwable failure = NestedExceptionUtils.getMostSpecificCause(context.getCause());
        String cause =
                requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
        if (stopping) {
            context.getReconnector().reconnect(false);
        } else if (!cause.equals(state.cause())) {
            LOG.warn("MQTT has no link to {}:{} ({}); trying again", address.host(), address.port(), cause);
        }
        state = new State(state.connected() ? clock.instant() : state.since(), cause);
    }

    private static boolean await(CompletableFuture<?> future, int seconds) throws InterruptedException {
        try {
            future.get(seconds, TimeUnit.SECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return false;
        }
    }

    private static Mqtt3Publish status(byte[] payload) {
        return message(MqttMessage.STATUS_TOPIC, payload, true);
    }

    private static Mqtt3Publish message(String topic, byte[] payload, boolean retained) {
        return Mqtt3Publish.builder()
                .topic(topic)
                .payload(payload)
                .qos(MqttQos.AT_LEAST_ONCE)
                .retain(retained)
                .build();
    }
}
