package org.aprstelemetry.maintenance.status;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestClock;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StatusTest {

    private final TestClock clock = new TestClock();

    @Test
    void feedWithOnlyKeepAlivesIsQuiet() throws IOException {
        try (LoopbackServer server = new LoopbackServer();
                TestService service =
                        TestService.alone(clock::install, server.settings("is", "--aprs.is.filter=t/p"))) {
            Api api = service.api();
            try (Socket link = server.accept()) {
                link.getOutputStream().write("# server\r\n# keep-alive\r\n".getBytes(UTF_8));
                await().until(() -> feed(api).get("state").asString().equals("quiet"));
                assertThat(feed(api).has("lastPacket")).isFalse();

                link.getOutputStream().write("N0CALL>APZ001:>one\r\nN0CALL>APZ001:>two\r\n".getBytes(UTF_8));
                await().until(() -> feed(api).get("packetsLastMinute").asInt() == 2);
                assertThat(feed(api).get("state").asString()).isEqualTo("receiving");
                assertThat(health(api)).isEqualTo("UP");
                String lastPacket = feed(api).get("lastPacket").asString();

                clock.advance(Duration.ofMinutes(11));
                assertThat(Api.each(List.of(feed(api)), "/state")).containsExactly("quiet");
                assertThat(feed(api).get("packetsLastMinute").asInt()).isZero();
                assertThat(feed(api).get("lastPacket").asString()).isEqualTo(lastPacket);
                assertThat(health(api)).isEqualTo("QUIET");

                clock.advance(Duration.ofHours(-1));
                assertThat(api.get("/status").ok().get("clockWarning").asString())
                        .contains("behind");
                server.close();
            }
            await().until(() -> feed(api).get("state").asString().equals("disconnected"));
        }
    }

    private static JsonNode feed(Api api) {
        return api.get("/status").ok().at("/feeds/0");
    }

    private static String health(Api api) {
        return api.get("//actuator/health")
                .ok()
                .at("/components/feeds/components/aprs-is/status")
                .asString();
    }

    @Test
    void countsAndGrowthFollowWhatIsStored() {
        try (TestService service = TestService.alone(clock::install)) {
            Api api = service.api();
            service.bean(StatusService.class).measure();
            JsonNode empty = api.get("/status").ok();
            assertThat(empty.propertyNames()).doesNotContain("growth", "mqtt", "clockWarning");
            long recorded = service.bean(DatabaseSizeRepository.class)
                    .oldest()
                    .orElseThrow()
                    .bytes();
            // Between the two readings, PostgreSQL may write or delete its relation cache file of about 160 kB.
            assertThat(recorded).isCloseTo(empty.get("databaseBytes").asLong(), within(200_000L));

            api.store(new Sender("N0CALL-1").steady(2000));
            api.store("N0CALL-2>APZ001:>up");
            clock.advance(Duration.ofDays(2));
            JsonNode status = api.get("/status").ok();

            assertThat(List.of(
                            status.get("stations").asInt(),
                            status.get("packets").asInt()))
                    .containsExactly(2, 2001);
            long grown = status.get("databaseBytes").asLong() - recorded;
            assertThat(status.at("/growth/bytesPerDay").asLong())
                    .isPositive()
                    .isCloseTo(grown / 2, withinPercentage(1));
            assertThat(status.get("growth").has("daysUntilFull"))
                    .as("another server's disk is not known")
                    .isFalse();

            clock.advance(Duration.ofDays(6));
            service.bean(StatusService.class).measure();
            assertThat(api.get("/status").ok().has("growth"))
                    .as("only a week counts")
                    .isFalse();
        }
    }

    @Test
    void embeddedDatabaseHasItsDaysAndItsDiskMetric() {
        Api api = TestService.shared();
        TestService.server().jdbc().update("INSERT INTO database_size VALUES (now() - interval '1 day', 0)");

        JsonNode status = api.get("/status").ok();

        assertThat(status.at("/growth/daysUntilFull").asLong())
                .isCloseTo(
                        status.get("diskFreeBytes").asLong()
                                / status.get("databaseBytes").asLong(),
                        withinPercentage(5));
        assertThat(api.get("//actuator/metrics/disk.free")
                        .ok()
                        .at("/availableTags/0/values")
                        .toString())
                .contains("aprs-test");
    }

    @Test
    void failingAlertAndBrokerAreNamed() throws IOException {
        int closed = PackagedService.freePort();
        try (TestService service = TestService.alone("--aprs.mqtt.url=mqtt://127.0.0.1:" + closed)) {
            Api api = service.api();
            for (String id : List.of("tried", "untried")) {
                api.json(
                                "PUT",
                                "/alerts/" + id,
                                "{'station': 'N0CALL', 'flight': true, 'url': 'http://127.0.0.1:" + closed
                                        + "/secret'}")
                        .ok();
            }
            api.post("/alerts/tried/test", "").problem(502);

            JsonNode status = api.get("/status").ok();

            assertThat(Api.each(status.get("failingAlerts"), "/id")).containsExactly("tried");
            assertThat(status.at("/mqtt/connected").toString()).isEqualTo("false");
            assertThat(status.toString()).doesNotContain("secret");

            api.json(
                            "PUT",
                            "/alerts/tried",
                            "{'station': 'N0CALL', 'flight': true, 'url': 'http://127.0.0.1:" + closed + "/mended'}")
                    .ok();
            assertThat(api.get("/status").ok().get("failingAlerts")).isEmpty();
        }
    }
}
