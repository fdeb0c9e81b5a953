package org.aprstelemetry.notification.alert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.standardwebhooks.Webhook;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Daemon;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Programs;
import org.aprstelemetry.support.TestClock;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

@ExtendWith(OutputCaptureExtension.class)
class DeliveryTest {
    private static final String SECRET = "whsec_aHVzaCBodXNoIGh1c2ggaHVzaCBodXNo";
    private static final String LOW = "'channel': 'a1', 'below': 100";

    @Test
    void receiverThatFailsAndStallsGetsAllInOrderOnceAndDelaysNoOther(CapturedOutput log) throws Exception {
        try (Inbox inbox = new Inbox();
                Inbox sound = new Inbox();
                TestService one = TestService.alone("--aprs.alerts.timeout=3s");
                TestService two = TestService.on(one.database(), "--aprs.alerts.timeout=3s")) {
            Watched station =
                    new Watched(one.api(), "N0DLV-1").rule(inbox.url("/hush"), LOW + ", 'secret': '" + SECRET + "'");
            inbox.answer(302);
            station.samples(0, 50, 120, 60, 130);
            Inbox.Post first = inbox.take();
            await().until(() -> station.view().path("lastError").asString("").contains("302"));

            inbox.answer(Inbox.STALL);
            Inbox.Post stalled = inbox.take(Inbox.STALL);
            new Watched(two.api(), "N0DLV-2").rule(sound.url(""), LOW).samples(0, 50);
            assertThat(sound.take().text()).startsWith("N0DLV-2");
            await().until(() -> station.view().get("lastError").asString().contains("did not answer"));

            inbox.answer(200);
            List<Inbox.Post> posts = station.delivered(inbox).stream()
                    .filter(post -> post.status() == 200)
                    .toList();
            assertThat(posts).map(post -> post.json().get("value").asInt()).containsExactly(50, 120, 60, 130);
            assertThat(posts).map(post -> post.header("webhook-id")).doesNotHaveDuplicates();
            for (Inbox.Post attempt : List.of(first, stalled, posts.get(0))) {
                new Webhook(SECRET)
                        .verify(
                                attempt.body(),
                                attempt.headers().map().entrySet().stream()
                                        .collect(toMap(
                                                header -> header.getKey().toLowerCase(Locale.ROOT),
                                                Map.Entry::getValue)));
                assertThat(attempt.header("webhook-id")).isEqualTo(first.header("webhook-id"));
                assertThat(attempt.uri()).hasPath("/hush");
            }
            assertThat(posts.get(0).header("webhook-timestamp")).isNotEqualTo(first.header("webhook-timestamp"));
            assertThat(log.getAll()).contains("N0DLV-1 did not reach").doesNotContain("hush", SECRET);
        }
    }

    @Test
    void givesUpInSightAndStopsAtGone() throws IOException {
        TestClock clock = new TestClock();
        try (Inbox inbox = new Inbox();
                TestService service = TestService.alone(clock::install)) {
            Watched station = new Watched(service.api(), "N0DLV-3").rule(inbox.url(""), LOW);
            inbox.answer(500);
            assertThat(service.api().post(station.path() + "/test", "").problem(502))
                    .contains("500");
            station.samples(0, 50);
            inbox.take();
            inbox.take();
            clock.advance(Duration.ofHours(23));
            inbox.take();
            inbox.take();
            assertThat(station.view().get("waiting").asInt())
                    .as("it is still tried after 23 hours")
                    .isOne();
            clock.advance(Duration.ofHours(1));
            station.delivered(inbox);
            clock.advance(Duration.ofDays(-1));
            assertThat(station.view().get("lastError").asString()).contains("given up", "500");

            inbox.answer(410);
            station.samples(1, 120);
            assertThat(station.delivered(inbox)).hasSize(1);
            station.samples(2, 50);
            assertThat(station.delivered(inbox)).isEmpty();
            assertThat(station.view().get("stopped").asBoolean()).isTrue();
            assertThat(station.view().get("abandoned").asInt()).isEqualTo(3);

            inbox.answer(200);
            station.rule(inbox.url(""), LOW).samples(3, 120);
            assertThat(station.delivered(inbox)).hasSize(1);
        }
    }

    @Test
    void lastingRefusalIsTriedRarelyAndQuotedWithoutSecrets() throws IOException {
        try (Inbox inbox = new Inbox();
                TestService service = TestService.alone()) {
            String url = inbox.url("/topic?key=hush").replace("://", "://ham:pw@");
            Watched station = new Watched(service.api(), "N0DLV-6").rule(url, LOW);
            inbox.answer(401, "Wrong login ham:pw (aGFtOnB3)\nfor ?key=hush", Map.of());
            station.samples(0, 50, 120, 50);
            await().until(() -> station.view().get("refused").asBoolean());

            assertThat(inbox.rest()).hasSize(3);
            assertThat(station.view().get("lastError").asString())
                    .isEqualTo("The receiver answered 401 Unauthorized: Wrong login ***:*** (***) for ?***=***");
            assertThat(pause(station)).isBetween(Duration.ofMinutes(60), Duration.ofMinutes(72));

            inbox.answer(200);
            station.rule(url, LOW);
            assertThat(station.delivered(inbox)).hasSize(3);
            assertThat(station.view().get("refused").asBoolean()).isFalse();
        }
    }

    @Test
    void retryAfterIsObeyed() throws IOException {
        try (Inbox inbox = new Inbox()) {
            Watched station = new Watched(TestService.shared(), "N0DLV-7").rule(inbox.url(""), LOW);
            inbox.answer(429, "", Map.of("Retry-After", "900"));
            station.samples(0, 50);
            await().until(() -> station.view().has("nextAttempt"));

            assertThat(pause(station)).isBetween(Duration.ofSeconds(900), Duration.ofSeconds(901));
            assertThat(station.view().get("refused").asBoolean()).isFalse();
            TestService.shared().delete(station.path());
        }
    }

    @Test
    void backupHoldsNoSecretThatOpensWithoutTheToken(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("backup");
        try (Inbox inbox = new Inbox()) {
            inbox.answer(500);
            try (TestService original = TestService.alone()) {
                new Watched(original.api(), "N0DLV-4")
                        .rule(inbox.url("/hush"), LOW + ", 'secret': '" + SECRET + "'")
                        .samples(0, 50);
                await().until(() -> original.api().get("/alerts/N0DLV-4").ok().has("lastError"));
                original.api()
                        .send(
                                "GET",
                                "/backup",
                                HttpRequest.BodyPublishers.noBody(),
                                HttpResponse.BodyHandlers.ofFile(file));
            }
            assertThat(new GZIPInputStream(Files.newInputStream(file)))
                    .asString(UTF_8)
                    .contains("N0DLV-4")
                    .doesNotContain("hush", SECRET);

            inbox.answer(200);
            try (TestService stranger = TestService.alone("--aprs.restore=" + file, "--aprs.api-token=other")) {
                JsonNode rule = stranger.api()
                        .with("Authorization", "Bearer other")
                        .get("/alerts/N0DLV-4")
                        .ok();
                assertThat(rule.get("lastError").asString()).contains("another token");
            }
            try (TestService restored = TestService.alone("--aprs.restore=" + file)) {
                assertThat(inbox.take(200).uri()).hasPath("/hush");
            }
        }
    }

    @Test
    void realNtfyTakesItWithItsPassword(@TempDir Path folder) throws Exception {
        Path ntfy = Programs.require("the ntfy test", "ntfy");
        int port = PackagedService.freePort();
        Path settings = Files.writeString(folder.resolve("server.yml"), """
                listen-http: 127.0.0.1:%d
                auth-file: users.db
                auth-default-access: deny-all
                """.formatted(port));
        try (Daemon server = new Daemon(folder, port, ntfy, "serve", "--config", settings)) {
            Daemon.run(
                    folder,
                    Map.of("NTFY_PASSWORD", "p@ss"),
                    ntfy,
                    "user",
                    "--config",
                    settings,
                    "add",
                    "--role=admin",
                    "ham");
            Api api = TestService.shared();
            String text = LOW + ", 'format': 'text'";
            Watched station = new Watched(api, "N0DLV-5").rule("http://127.0.0.1:" + port + "/hill", text);
            station.define("UNIT.°C");
            station.samples(0, 50);
            await().until(() -> station.view().path("lastError").asString("").contains("403"));

            station.rule("http://ham:p%40ss@127.0.0.1:" + port + "/hill", text);
            await().until(() -> station.view().has("lastDelivery"));
            assertThat(new Api(port)
                            .with("Authorization", "Basic aGFtOnBAc3M=")
                            .get("//hill/json?poll=1")
                            .ok()
                            .get("message")
                            .asString())
                    .isEqualTo("N0DLV-5: A1 is 50 °C, below 100 °C.");
        }
    }

    private static Duration pause(Watched station) {
        JsonNode rule = station.view();
        return Duration.between(
                Instant.parse(rule.get("lastErrorAt").asString()),
                Instant.parse(rule.get("nextAttempt").asString()));
    }
}
