package org.aprstelemetry.platform.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.IOUtils;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** There is one permit here, so whoever held it for a slow client would shut out all others. */
class CrowdTest {
    private static final Sender STATION = new Sender("N0CALL");
    private static final String CSV = STATION.path("/telemetry?format=csv");
    private static final int SAMPLES = 80_000;

    private static TestService service;
    private static Api api;

    @BeforeAll
    static void start() {
        service = TestService.alone("--aprs.limits.anonymous-requests=1", "--aprs.limits.queue-time=50s");
        service.api().store(STATION.steady(SAMPLES));
        api = service.api().anonymous();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void stalledClientsHoldNoPermitAndNoConnection() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try {
            stalled.add(api.open("POST", "/decode", 100));
            stalled.add(api.with("Content-Type", "application/json").open("POST", "/encode", 100));
            stalled.add(
                    api.with("Content-Type", "multipart/form-data; boundary=x").open("POST", "/decode", 100));
            for (String path :
                    List.of(CSV, STATION.path("/telemetry?limit=10000"), STATION.path("/track?format=gpx"))) {
                stalled.add(begun(api.open("GET", path, 0)));
            }
            stalled.add(begun(service.api().open("GET", "/backup", 0)));

            api.get("/stations").ok();
            await().until(() -> service.api().metric("hikaricp.connections.active") == 0);
            assertThat(new String(stalled.get(3).getInputStream().readAllBytes(), UTF_8))
                    .as("a slow client still gets all of its answer")
                    .contains(Sender.time(60L * (SAMPLES - 1)));
        } finally {
            stalled.forEach(IOUtils::closeQuietly);
        }
    }

    @Test
    void longDownloadsHoldNoPermitAndAreLimited() throws IOException {
        byte[] log = ("A>B::A        :PARM." + "x".repeat(3000) + "\nA>B:T#1,1".repeat(6000)).getBytes(UTF_8);
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 24; i++) {
                stalled.add(api.open("POST", "/decode", log.length));
                stalled.get(i).getOutputStream().write(log);
                begun(stalled.get(i));
            }

            api.get("/stations").ok();
            assertThat(api.post("/decode", log).problem(429)).contains("long downloads");
        } finally {
            stalled.forEach(IOUtils::closeQuietly);
        }
        await().until(() -> api.post("/decode", log).status() == 200);
    }

    @Test
    void burstWaitsItsTurn() throws Exception {
        ExecutorService viewers = Executors.newCachedThreadPool();
        Callable<Integer> view =
                () -> api.get(STATION.path("/telemetry?limit=100")).status();

        assertThat(viewers.invokeAll(Collections.nCopies(120, view)))
                .allSatisfy(status -> assertThat(status.get()).isEqualTo(200));
        viewers.shutdown();
    }

    @Test
    void longAnswersAndBodiesComeThroughWhole() {
        assertThat(api.get(CSV).body()).isEqualTo(service.api().get(CSV).body());
        assertThat(api.post("/decode", String.join("\n", STATION.steady(30_000)))
                        .ok()
                        .get("results"))
                .hasSize(30_000);
    }

    private static Socket begun(Socket download) throws IOException {
        assertThat(new String(download.getInputStream().readNBytes(12), UTF_8)).isEqualTo("HTTP/1.1 200");
        return download;
    }
}
