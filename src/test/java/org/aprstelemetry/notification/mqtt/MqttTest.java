package org.aprstelemetry.notification.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.hivemq.client.mqtt.MqttClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3AsyncClient;
import com.hivemq.client.mqtt.mqtt3.message.publish.Mqtt3Publish;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Daemon;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Programs;
import org.aprstelemetry.support.Relay;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class MqttTest {
    private final long now = Duration.between(Sender.START, Instant.now()).toSeconds();

    private final Path mosquitto = Programs.require("the MQTT tests", "mosquitto");
    private final int port = PackagedService.freePort();

    @TempDir
    Path folder;

    MqttTest() throws IOException {}

    /** What a new client hears: first all that is retained. */
    private final class Listener implements AutoCloseable {
        final List<Mqtt3Publish> heard = new CopyOnWriteArrayList<>();
        final Mqtt3AsyncClient client = MqttClient.builder()
                .useMqttVersion3()
                .serverHost("127.0.0.1")
                .serverPort(port)
                .buildAsync();

        Listener() {
            client.connect().join();
            client.subscribeWith().topicFilter("#").callback(heard::add).send().join();
        }

        List<String> on(String topic, int count) {
            return await().until(
                            () -> heard.stream()
                                    .filter(message ->
                                            message.getTopic().toString().equals(topic))
                                    .map(message -> new String(message.getPayloadAsBytes(), UTF_8))
                                    .toList(),
                            found -> found.size() >= count);
        }

        JsonNode first(String topic) {
            return Api.JSON.readTree(on(topic, 1).get(0));
        }

        @Override
        public void close() {
            client.disconnect().exceptionally(gone -> null).join();
        }
    }

    private Daemon broker(String more) throws IOException {
        Files.writeString(folder.resolve("conf"), """
                user root
                per_listener_settings true
                listener %d 127.0.0.1
                allow_anonymous true
                """.formatted(port) + more);
        return new Daemon(folder, port, mosquitto, "-c", "conf");
    }

    private static JsonNode health(TestService service) {
        return service.api().get("//actuator/health").ok().at("/components/mqtt");
    }

    @Test
    void publishesRowsAndAnnouncesTheirChannels() throws Exception {
        try (Daemon broker = broker("");
                Listener live = new Listener();
                TestService service = TestService.alone(
                        "--aprs.mqtt.url=tcp://127.0.0.1:" + port, "--aprs.mqtt.stations=n0hill,A*")) {
            Sender hill = new Sender("N0HILL");
            Api api = service.api();
            api.store(
                    hill.definition(0, "PARM.Battery,Case,Level,,,Door"),
                    hill.definition(0, "UNIT.Volts,degC,%"),
                    hill.definition(0, "EQNS.0,0.1,0"));
            api.store(new Sender("N0ELSE").sample(now, 1, 1));
            api.store(hill.line(now - 300, "T#001,128,21,50,0,0,10000000"), hill.line(now - 180, "T#003,126,22"));
            api.store(hill.line(now - 240, "T#002,127,21"), hill.line(now - 170, "T#003,126,22"));
            api.store(hill.line(now, ";A/+# B   *111111z4530.00N/01215.00E_000/000g000t050"));

            assertThat(live.first("aprs/A%2F%2B%23%20B/readings").get("station").asString())
                    .isEqualTo("A/+# B");
            assertThat(live.on("aprs/N0HILL/readings", 3))
                    .map(Api.JSON::readTree)
                    .map(row -> row.at("/values/a1") + " " + row.get("late"))
                    .containsExactly("12.8 false", "12.6 false", "12.7 true");
            assertThat(live.heard)
                    .noneMatch(message -> message.getTopic().toString().contains("N0ELSE"));

            try (Listener later = new Listener()) {
                assertThat(later.first("aprs/N0HILL/readings").at("/values/a1").asDouble())
                        .isEqualTo(12.6);
                assertThat(Stream.of("N0HILL/a1", "N0HILL/a2", "N0HILL/a3", "A_2F_2B_23_20B/weather_windGustKmh"))
                        .map(entity -> later.first("homeassistant/sensor/aprs_" + entity + "/config"))
                        .map(config -> Stream.of("name", "device_class", "unit_of_measurement")
                                .map(field -> config.path(field).asString("-"))
                                .collect(joining(" ")))
                        .containsExactly(
                                "Battery voltage V", "Case temperature °C", "Level - %", "Gust wind_speed km/h");
                JsonNode door = later.first("homeassistant/binary_sensor/aprs_N0HILL/b1/config");
                assertThat(door.has("entity_category")).isFalse();
                assertThat(later.on(door.get("state_topic").asString(), 1)).containsExactly("1");
                assertThat(door.at("/device/identifiers/0").asString()).isEqualTo("aprs_N0HILL");
            }
        }
    }

    @Test
    void homeAssistantKeepsItsDecimalsStatisticsAndChannels() throws Exception {
        String battery = "homeassistant/sensor/aprs_N0HILL/a1/config";
        try (Daemon broker = broker("");
                Listener live = new Listener();
                TestService service = TestService.alone("--aprs.mqtt.url=tcp://127.0.0.1:" + port)) {
            Sender hill = new Sender("N0HILL");
            Api api = service.api();
            api.store(hill.definition(0, "EQNS.0,0.001,0"), hill.line(now - 300, "T#001,3914,0,0,0,0,00000000"));
            assertThat(live.first(battery).get("suggested_display_precision").asInt())
                    .isEqualTo(3);
            assertThat(live.first(battery).has("state_class"))
                    .as("statistics wait for the unit")
                    .isFalse();
            assertThat(live.first("homeassistant/binary_sensor/aprs_N0HILL/b1/config")
                            .has("enabled_by_default"))
                    .isFalse();

            api.store(hill.definition(now - 250, "UNIT.V"), hill.line(now - 240, "T#002,4000"));
            api.store(hill.line(now - 120, "!4530.00N/01215.00E_350/005g010t050"));
            assertThat(live.first("homeassistant/sensor/aprs_N0HILL/weather_windDirectionDeg/config")
                            .get("state_class")
                            .asString())
                    .isEqualTo("measurement_angle");
            try (Listener restarted = new Listener()) {
                JsonNode config = restarted.first(battery);
                assertThat(config.get("suggested_display_precision").asInt()).isEqualTo(3);
                assertThat(config.get("state_class").asString()).isEqualTo("measurement");
                assertThat(restarted.on(config.get("state_topic").asString(), 1))
                        .as("the last row had no battery")
                        .containsExactly("4");
            }

            api.delete(hill.path(""));
            api.store(new Sender("N0NEXT").line(now, "T#001,1"));
            live.first("aprs/N0NEXT/readings");
            try (Listener later = new Listener()) {
                api.store(new Sender("N0LAST").line(now, "T#001,1"));
                later.first("aprs/N0LAST/readings");
                assertThat(later.heard)
                        .noneMatch(message -> message.getTopic().toString().contains("N0HILL"));
            }
        }
    }

    @Test
    void rowsWaitForABrokerThatIsStoppedAndStartedAgain() throws Exception {
        Sender hill = new Sender("N0HILL");
        try (Daemon broker = broker("")) {
            try (TestService service = TestService.alone("--aprs.mqtt.url=tcp://127.0.0.1:" + port)) {
                service.api().store(hill.sample(now - 60, 1, 11));
                try (Listener before = new Listener()) {
                    before.first("aprs/N0HILL/readings");
                }
                broker.stop();
                await().until(() -> health(service).get("status").asString().equals("DISCONNECTED"));
                service.api().store(hill.sample(now, 2, 22));

                broker.start();
                try (Listener after = new Listener()) {

                    await().until(() ->
                            after.on("aprs/N0HILL/readings", 1).toString().contains("\"a1\":22"));
                    assertThat(after.first("homeassistant/sensor/aprs_N0HILL/a1/config")
                                    .has("unique_id"))
                            .isTrue();
                    assertThat(after.on("aprs/status", 1)).containsExactly("online");
                    assertThat(health(service).get("status").asString()).isEqualTo("UP");
                }
            }
            try (Listener last = new Listener()) {
                assertThat(last.on("aprs/status", 1)).containsExactly("offline");
            }
        }
    }

    @Test
    void brokerTellsTheWillWhenTheLinkBreaks() throws Exception {
        try (Daemon broker = broker("");
                Listener live = new Listener();
                Relay relay = new Relay(port);
                TestService service = TestService.alone("--aprs.mqtt.url=tcp://127.0.0.1:" + relay.port())) {
            live.on("aprs/status", 1);
            relay.close();
            assertThat(live.on("aprs/status", 2)).containsExactly("online", "offline");
        }
    }

    @Test
    void logsInOverTlsAndTrustsNoStranger() throws Exception {
        Path openssl = Programs.require("the TLS test", "openssl");
        Path passwd = Programs.require("the TLS test", "mosquitto_passwd");
        Daemon.run(
                folder,
                Map.of(),
                Stream.concat(
                                Stream.of(openssl),
                                Stream.of(
                                        "req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
                                                .split(" ", -1)))
                        .toArray());
        Daemon.run(folder, Map.of(), passwd, "-b", "-c", "users", "ham", "hush");
        int secure = PackagedService.freePort();
        String url = "--aprs.mqtt.url=ssl://127.0.0.1:" + secure;
        try (Daemon broker =
                broker("listener " + secure + " 127.0.0.1\ncertfile cert\nkeyfile key\npassword_file users\n")) {
            try (TestService wary = TestService.beside(url)) {
                await().until(() ->
                        health(wary).at("/details/cause").asString("").contains("certification path"));
            }
            try (TestService service = TestService.beside(
                    url,
                    "--aprs.mqtt.ca-file=" + folder.resolve("cert"),
                    "--aprs.mqtt.username=ham",
                    "--aprs.mqtt.password=hush")) {
                await().until(() -> health(service).get("status").asString().equals("UP"));
            }
        }
    }
}
