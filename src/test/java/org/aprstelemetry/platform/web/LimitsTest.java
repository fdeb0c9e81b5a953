package org.aprstelemetry.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class LimitsTest {
    private static final String LINE = "N0CALL>APZ001:>hello\n";
    private static TestService service;
    private static Api api;

    @BeforeAll
    static void start() {
        service = TestService.alone(
                "--aprs.limits.decode-size=10KB",
                "--aprs.limits.packets-size=20KB",
                "--aprs.limits.nesting=1",
                "--aprs.limits.digits=3",
                "--aprs.limits.future=1h",
                "--aprs.limits.query-time=2s",
                "--aprs.limits.anonymous-requests=1",
                "--aprs.limits.queue-time=200ms",
                "--server.tomcat.connection-timeout=2s",
                "--aprs.cors-origins=https://map.example");
        api = service.api();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void sizeIsCountedAfterDecompression() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(LINE.repeat(1000).getBytes(UTF_8));
        }
        assertThat(api.post("/decode", gzip.toByteArray()).problem(413))
                .contains("10240 bytes", "aprs.limits.decode-size");
        assertThat(api.post("/packets", gzip.toByteArray()).problem(413)).contains("aprs.limits.packets-size");
        assertThat(api.post("/decode", LINE.repeat(900)).problem(413)).contains("aprs.limits.decode-size");
        assertThat(api.anonymous().post("/encode", LINE.repeat(900)).problem(413))
                .contains("aprs.limits.decode-size");
        assertThat(api.post("/packets", LINE.repeat(900)).ok().get("packets").asInt())
                .isEqualTo(900);
    }

    @Test
    void jsonHasALengthAndADepth() {
        assertThat(api.json("POST", "/encode", "{'path': [" + "'WIDE1-1',".repeat(300_000) + "'A']}")
                        .problem(413))
                .contains("2097152");
        assertThat(api.json("POST", "/encode/definitions", "{'bits': [{'sense': " + "[".repeat(100))
                        .problem(400))
                .contains("depth");
    }

    @Test
    void packetsHaveTheirLimits() {
        JsonNode result = api.store(
                "A>B:}A>B:}A>B:>deep",
                "N0CALL>APZ001::N0CALL   :EQNS.0,1.234,0",
                Instant.now().plus(Duration.ofHours(2)) + " N0CALL>APZ001:>soon");
        assertThat(Api.each(result.get("errors"), "/code"))
                .containsExactly("nested-too-deep", "invalid-definition", "time-in-future");

        api.store("N0CALL-9>APZ001:T#1,1.234");
        api.store("N0CALL-9>APZ001:T#2,1");
        assertThat(api.sequences("N0CALL-9"))
                .as("a replay refuses what ingest refused")
                .containsExactly(2);
    }

    @Test
    void queryThatTakesTooLongIsStopped() {
        service.bean(TransactionTemplate.class).executeWithoutResult(status -> {
            service.bean(JdbcTemplate.class).execute("LOCK TABLE station");
            assertThat(api.get("/stations").problem(503)).contains("aprs.limits.query-time");
        });
    }

    @Test
    void lastingOverloadIsRefused() {
        service.bean(TransactionTemplate.class).executeWithoutResult(status -> {
            service.jdbc().execute("LOCK TABLE station");
            Api.Answer refused = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> api.anonymous().get("/stations"), task -> new Thread(task).start()))
                    .limit(2)
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .min(comparingInt(Api.Answer::status))
                    .orElseThrow();

            assertThat(refused.problem(429)).contains("aprs.limits.anonymous-requests");
            assertThat(refused.header("Retry-After")).isNotNull();
        });
        api.anonymous().get("/stations").ok();
    }

    @Test
    void clientThatMakesNoProgressIsDropped() throws IOException {
        try (Socket stalled = api.anonymous().open("POST", "/decode", 100)) {
            stalled.setSoTimeout(50_000);
            assertThat(new String(stalled.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 4");
        }
    }

    @Test
    void onlyTheGivenOriginsMayRead() {
        assertThat(api.with("Origin", "https://map.example").get("/stations").header("Access-Control-Allow-Origin"))
                .isEqualTo("https://map.example");
        assertThat(api.with("Origin", "https://other.example").get("/stations").status())
                .isEqualTo(403);
    }
}
