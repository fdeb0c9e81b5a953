package org.aprstelemetry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.GZIPOutputStream;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Within its default limits, the service refuses or serves in a heap of 256 MB, and is still there afterwards. */
class SmallHeapIT {
    @TempDir
    static Path home;

    private static PackagedService service;

    @BeforeAll
    static void start() throws IOException {
        service = PackagedService.start(home);
    }

    @AfterEach
    void heapHeld() throws IOException {
        assertThat(service.output()).doesNotContain("OutOfMemoryError");
        assertThat(service.api().get("//actuator/health").status()).isEqualTo(200);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        service.close();
    }

    @Test
    void bodiesBeyondTheDefaultSizesAreRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bomb)) {
            out.write(new byte[(32 << 20) + 1]);
        }
        assertThat(service.api().post("/decode", bomb.toByteArray()).problem(413))
                .contains("32 MiB");
        try (Socket upload = service.api().open("POST", "/packets", 3L << 30)) {
            assertThat(new String(upload.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void smallRequestsWithHugeAnswersAreStreamed() throws Exception {
        String log = "A>B::A        :PARM." + "€".repeat(1300) + "\nA>B::A        :UNIT." + "€".repeat(1300)
                + "\nA>B:T#1,1".repeat(6000);
        ExecutorService clients = Executors.newCachedThreadPool();
        Callable<Long> lines = () -> service.api()
                .anonymous()
                .with("Accept", "application/x-ndjson")
                .send("POST", "/decode", HttpRequest.BodyPublishers.ofString(log), HttpResponse.BodyHandlers.ofLines())
                .body()
                .count();
        for (Future<Long> answer : clients.invokeAll(Collections.nCopies(12, lines))) {
            assertThat(answer.get()).isEqualTo(6002);
        }
        clients.shutdown();
    }

    @Test
    void streamClientsThatNeverReadAreDropped() throws Exception {
        List<Socket> stalled = new ArrayList<>();
        for (int i = 0; i < 195; i++) {
            stalled.add(service.api().open("GET", "/stream", 0));
            assertThat(new String(stalled.get(i).getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 200");
        }
        try (EventStream healthy = new EventStream(service.api(), "?stations=N0CALL-2")) {
            service.api().store(new Sender("N0CALL-1").steady(80_000));
            service.api().store(new Sender("N0CALL-2").sample(0, 1, 1));
            assertThat(healthy.next("sample").get("station").asString()).isEqualTo("N0CALL-2");
            // A stream that was not dropped would never end, and would hold all the events.
            for (Socket socket : stalled) {
                socket.setSoTimeout(50_000);
                assertThat(socket.getInputStream().transferTo(OutputStream.nullOutputStream()))
                        .as("the bytes before the end of a stream that was dropped")
                        .isLessThan(80_000L * 100);
            }
            await().until(() -> service.api().metric("aprs.stream.clients") == 1);
        }
        for (Socket socket : stalled) {
            socket.close();
        }
    }
}
