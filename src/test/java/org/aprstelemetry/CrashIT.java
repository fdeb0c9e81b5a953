package org.aprstelemetry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** {@code kill -9} of either process loses nothing that got a 200, and sending the log again completes it. */
class CrashIT {
    private static final int SAMPLES = 70_000;
    private static final Sender ACKNOWLEDGED = new Sender("N0CALL-1");
    private static final Sender INTERRUPTED = new Sender("N0CALL-2");

    /** The lines are long, so that half of them are more than the 21 MB of a batch in this heap. */
    private static final byte[] LOG =
            String.join(" text".repeat(140) + "\n", INTERRUPTED.steady(SAMPLES)).getBytes(UTF_8);

    @TempDir
    Path home;

    @Test
    void serviceIsKilledDuringAnImport() throws Exception {
        try (PackagedService service = PackagedService.start(home);
                Socket upload = uploadHalf(service.api())) {
            upload.getOutputStream().write(LOG, LOG.length / 2, LOG.length / 3);
            service.api().store(ACKNOWLEDGED.steady(100));
            service.kill();
        }
        try (PackagedService service = PackagedService.start(home)) {
            JsonNode killed = service.api().get("/imports").ok().at("/imports/0");
            assertThat(killed.get("state").asString()).isEqualTo("cut-short");
            assertThat(killed.get("added").asInt())
                    .isEqualTo(service.api().samples(INTERRUPTED.name()).size());
            assertNothingLostOrDoubled(service);
        }
    }

    @Test
    void databaseIsKilledDuringAnImport() throws Exception {
        try (PackagedService service = PackagedService.start(home);
                Socket upload = uploadHalf(service.api())) {
            service.api().store(ACKNOWLEDGED.steady(100));
            ProcessHandle postmaster = service.database().process();
            Stream.concat(Stream.of(postmaster), postmaster.descendants())
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
            upload.getOutputStream().write(LOG, LOG.length / 2, LOG.length - LOG.length / 2);
            // It is a 200 when the database is back before the next batch needs it.
            assertThat(new String(upload.getInputStream().readAllBytes(), UTF_8))
                    .matches("(?s)HTTP/1.1 (503.*Retry-After: 5|200).*");

            await().atMost(Duration.ofMinutes(2))
                    .until(() -> service.api().get("/stations").status() == 200);
            assertThat(service.database().process().pid()).isNotEqualTo(postmaster.pid());
            assertNothingLostOrDoubled(service);
        }
    }

    @Test
    void firstStartIsKilledAndLaterAProgramIsLeftEmpty() throws Exception {
        Path postgres = home.resolve("data/postgres");
        for (String stage : List.of("binaries", "new/PG_VERSION")) {
            try (PackagedService service = PackagedService.launch(home)) {
                await().atMost(Duration.ofMinutes(1))
                        .pollInterval(Duration.ofMillis(10))
                        .until(() -> Files.exists(postgres.resolve(stage)) || Files.exists(postgres.resolve("18")));
                service.kill();
            }
        }
        try (PackagedService service = PackagedService.start(home)) {
            service.api().store(ACKNOWLEDGED.steady(3));
        }
        try (Stream<Path> files = Files.walk(postgres.resolve("binaries"))) {
            Files.write(
                    files.filter(file -> file.getFileName().toString().startsWith("pg_ctl"))
                            .findFirst()
                            .orElseThrow(),
                    new byte[0]);
        }
        try (PackagedService service = PackagedService.start(home)) {
            assertThat(service.api().samples(ACKNOWLEDGED.name())).hasSize(3);
        }
    }

    /** Returns once a part of the log is committed. */
    private static Socket uploadHalf(Api api) throws IOException {
        Socket upload = api.open("POST", "/packets?import=crash", LOG.length);
        upload.getOutputStream().write(LOG, 0, LOG.length / 2);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get(INTERRUPTED.path("")).status() == 200);
        return upload;
    }

    private static void assertNothingLostOrDoubled(PackagedService service) {
        assertThat(service.api().samples(ACKNOWLEDGED.name())).hasSize(100);
        assertThat(service.api().post("/packets", LOG).ok().get("duplicates").asInt())
                .isPositive();
        JsonNode totals = service.api().get(INTERRUPTED.path("")).ok().get("totals");
        assertThat(Stream.of("samples", "duplicates", "missed")
                        .map(total -> totals.get(total).asInt()))
                .containsExactly(SAMPLES, 0, 0);
        assertThat(service.database().jdbc().queryForObject("SELECT count(*) FROM reception", Integer.class))
                .isEqualTo(SAMPLES + 100);
    }
}
