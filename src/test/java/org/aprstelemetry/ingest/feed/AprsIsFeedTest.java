package org.aprstelemetry.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

class AprsIsFeedTest {
    private static final String BANNER = "# server 1.0\r\n";

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void packetThatAsksNotToBeArchivedIsOnlyCounted(boolean obey) throws Exception {
        try (LoopbackServer server = new LoopbackServer();
                TestService service = TestService.alone(server.settings(
                        "is",
                        "--aprs.is.callsign=N0CALL-5",
                        "--aprs.is.filter=t/p",
                        "--aprs.obey-no-archive=" + obey));
                Socket link = server.accept()) {
            Api api = service.api();
            send(
                    link,
                    BANNER
                            + "N0CALL-1>APZ001:!4530.00N/01215.00E>home !x!\r\nN0CALL-2>APZ001:!4530.00N/01215.00E>|!x!$|\r\n");
            await().until(() -> api.get("/stations/N0CALL-2").status() == 200);

            assertThat(api.get("/stations/N0CALL-1").status()).isEqualTo(obey ? 404 : 200);
            assertThat(api.metric("aprs.feed.unarchived")).isEqualTo(obey ? 1 : 0);
        }
    }

    @Test
    void logsInAndOutlastsSplitLinesNoiseHangUpsAndSilence() throws Exception {
        try (LoopbackServer server = new LoopbackServer();
                TestService service = TestService.alone(server.settings(
                        "is",
                        "--aprs.is.callsign=N0CALL-5",
                        "--aprs.is.filter=r/45/12/100 t/t",
                        "--aprs.is.silence=2s"))) {
            Api api = service.api();
            try (Socket link = server.accept()) {
                LoopbackServer.trickle(link, BANNER.getBytes(UTF_8));
                assertThat(new BufferedReader(new InputStreamReader(link.getInputStream(), UTF_8)).readLine())
                        .matches("user N0CALL-5 pass -1 vers aprs-telemetry \\S+ filter r/45/12/100 t/t");
                LoopbackServer.trickle(link, "# logresp\r\nN0CALL>APZ001:T#1,1\r\n".getBytes(UTF_8));
                byte[] noise = new byte[100_000];
                new Random(1).nextBytes(noise);
                link.getOutputStream().write(noise);
                send(link, "x".repeat(100_000) + "\r\nN0CALL>APZ001:T#2,2\r\nN0CALL>APZ001:T#3,12");
            }
            try (Socket silent = server.accept()) {
                send(silent, BANNER);
                await().until(() ->
                        health(api).path("details").path("cause").asString("").startsWith("silent"));
                assertThat(api.get("//actuator/health").ok().get("status").asString())
                        .isEqualTo("UP");
            }
            try (Socket link = server.accept()) {
                send(link, BANNER + "N0CALL>APZ001:T#4,4\r\n");
                await().until(() -> health(api).get("status").asString().equals("UP"));
                await().untilAsserted(() -> assertThat(api.sequences("N0CALL"))
                        .as("a line that was cut off is no packet")
                        .containsExactly(1, 2, 4));
            }
        }
    }

    @Test
    void packetsWaitWhileTheDatabaseIsAwayAndKeepTheirTimes() throws Exception {
        try (LoopbackServer server = new LoopbackServer();
                TestService service = TestService.alone(server.settings("is", "--aprs.feed-buffer=12300B"));
                Socket link = server.accept();
                EventStream stream = new EventStream(service.api(), "")) {
            Api api = service.api();
            service.takeDatabaseAway();
            send(link, BANNER + reports(150));
            await().until(() -> api.metric("aprs.feed.dropped") == 50);
            assertThat(api.metric("aprs.feed.queue.depth")).isEqualTo(100);
            assertThat(List.of(api.get("/stations"), api.post("/packets", "N0CALL>APZ001:>hi")))
                    .allSatisfy(answer -> {
                        assertThat(answer.problem(503)).contains("database");
                        assertThat(answer.header("Retry-After")).isEqualTo("5");
                    });

            Instant back = Instant.now();
            service.bringDatabaseBack();
            await().until(() -> api.metric("aprs.feed.queue.depth") == 0);
            assertThat(api.samples("N0CALL"))
                    .hasSize(100)
                    .allSatisfy(sample -> assertThat(
                                    Instant.parse(sample.get("receivedAt").asString()))
                            .isBefore(back));

            stream.awaitEnd();
        }
    }

    @Test
    void overlongLinesLeaveTheBufferItsRoom() throws Exception {
        try (LoopbackServer server = new LoopbackServer();
                TestService service = TestService.alone(server.settings("is", "--aprs.feed-buffer=12300B"));
                Socket link = server.accept()) {
            Api api = service.api();
            send(link, BANNER);
            for (int i = 0; i < 4; i++) {
                send(link, "N0CALL-1>APZ001:>" + "x".repeat(5000) + "\r\nN0CALL-2>APZ001:T#" + i + ",1\r\n");
                int count = i + 1;
                await().ignoreExceptions()
                        .untilAsserted(() -> assertThat(api.samples("N0CALL-2")).hasSize(count));
            }
            await().until(() -> api.metric("aprs.feed.queue.depth") == 0);
            send(link, reports(100));
            await().untilAsserted(() -> assertThat(api.samples("N0CALL")).hasSize(100));
            assertThat(api.metric("aprs.feed.dropped")).isZero();
        }
    }

    @Test
    void lonePacketIsStoredAtOnceAndThoseAfterItTogether() throws Exception {
        try (LoopbackServer server = new LoopbackServer()) {
            String database;
            try (TestService service = TestService.alone(server.settings("is", "--aprs.feed-gather-time=1h"));
                    Socket link = server.accept()) {
                database = service.database();
                send(link, BANNER + "N0CALL-1>APZ001:>alone\r\n");
                await().until(() -> service.api().get("/stations/N0CALL-1").status() == 200);
                LoopbackServer.trickle(link, reports(20).getBytes(UTF_8));
                await().until(() -> service.api().metric("aprs.feed.queue.depth") == 20);
            }
            assertThat(new JdbcTemplate(TestService.server().source(database))
                            .queryForList(
                                    "SELECT count(*) FROM reception GROUP BY xmin::text ORDER BY 1", Integer.class))
                    .as("packets in each commit")
                    .containsExactly(1, 20);
        }
    }

    @Test
    void quotesAServersWarningAndItsRefusal() throws Exception {
        try (LoopbackServer server = new LoopbackServer();
                TestService service = TestService.alone(server.settings("is", "--aprs.is.silence=1s"))) {
            Api api = service.api();
            try (Socket link = server.accept()) {
                send(link, BANNER + "# Parse errors on filter spec: 'x/\u001B1'\r\n# logresp N0CALL unverified\r\n");
                ByteArrayOutputStream heard = new ByteArrayOutputStream();
                await().until(() -> {
                    send(link, BANNER);
                    heard.writeBytes(link.getInputStream()
                            .readNBytes(link.getInputStream().available()));
                    return heard.toString(UTF_8).contains("\r\n# keepalive\r\n");
                });
                assertThat(health(api).at("/details/serverSaid").asString())
                        .isEqualTo("# Parse errors on filter spec: 'x/?1'");
            }
            try (Socket link = server.accept()) {
                send(link, BANNER + "# Login by user not allowed\r\n");
                await().until(() ->
                        health(api).at("/details/cause").asString("").equals("refused: # Login by user not allowed"));
            }
            api.get("//actuator/health").ok();
            assertThatThrownBy(() -> server.accept(Duration.ofSeconds(4))).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void shutdownStoresWhatIsWaiting() throws Exception {
        try (LoopbackServer server = new LoopbackServer();
                TestService service = TestService.alone(server.settings("is"));
                Socket link = server.accept()) {
            service.takeDatabaseAway();
            send(link, BANNER + reports(900));
            await().until(() -> service.api().metric("aprs.feed.queue.depth") == 900);

            CompletableFuture<Void> shutdown = CompletableFuture.runAsync(service::close);
            link.getInputStream().transferTo(OutputStream.nullOutputStream());
            service.bringDatabaseBack();
            shutdown.join();

            try (TestService again = TestService.on(service.database())) {
                assertThat(again.api().samples("N0CALL")).hasSize(900);
            }
        }
    }

    /** Lines of 23 bytes each. */
    private static String reports(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "N0CALL>APZ001:T#%03d,001\r\n".formatted(i))
                .collect(joining());
    }

    private static JsonNode health(Api api) {
        return api.anonymous().get("//actuator/health").json().at("/components/feeds/components/aprs-is");
    }

    private static void send(Socket link, String text) throws IOException {
        link.getOutputStream().write(text.getBytes(UTF_8));
    }
}
