package org.aprstelemetry.maintenance.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Release;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.Snapshot;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class BackupTest {
    private static final List<String> STATIONS = List.of("N0CALL-11", "N0CALL-7", "N0TWIN", "N0PAST", "GONE");

    @TempDir
    Path folder;

    @Test
    void backupWhilePacketsArriveIsWholeAndRestores() throws Exception {
        try (TestService original = TestService.alone()) {
            Api api = original.api();
            api.store(Files.readAllLines(Release.PACKETS));
            api.post("/packets?import=kept", "N0KEPT>APZ001:>Up").ok();
            api.store("N0ODD>APZ001:>\\.<0x00><0x0a>\t\\N<0xff>");
            api.json("PUT", "/stations/N0TWIN/definitions", "{'names': ['a\\\\.', 'Ω,{}']}")
                    .ok();
            String correction = "{'channel': 'a1', 'equation': [0, 2, 0.5], 'note': 'New'}";
            api.json("POST", "/stations/N0CALL-11/corrections", correction);
            Sender busy = new Sender("N0BUSY");
            List<String> live = busy.steady(60);
            api.store(live.get(0));
            CompletableFuture<Void> feed = CompletableFuture.runAsync(() -> live.forEach(api::store));
            Path file = download(api);
            feed.join();

            try (TestService restored = TestService.alone("--aprs.restore=" + file)) {
                STATIONS.forEach(
                        name -> assertThat(Snapshot.of(restored.api(), name)).isEqualTo(Snapshot.of(api, name)));
                assertThat(restored.api().get("/stations/N0ODD/packets").body())
                        .isEqualTo(api.get("/stations/N0ODD/packets").body());
                assertThat(restored.api().get(busy.path("/packets")).ok().get("packets"))
                        .hasSameSizeAs(restored.api().samples(busy.name()));
                assertThat(restored.api()
                                .post("/packets?import=next", "N0NEXT>APZ001:>Up")
                                .ok()
                                .get("import")
                                .asInt())
                        .isEqualTo(2);
                assertThat(restored.api()
                                .delete("/imports/1")
                                .ok()
                                .get("removed")
                                .asInt())
                        .isEqualTo(1);
                restored.api().json("POST", "/stations/N0CALL-11/corrections", correction);
                assertThat(Api.each(
                                restored.api()
                                        .get("/stations/N0CALL-11/corrections")
                                        .ok()
                                        .get("corrections"),
                                "/id"))
                        .containsExactly("1", "2");
                restored.api().store(live);
                assertThat(Snapshot.of(restored.api(), busy.name())).isEqualTo(Snapshot.of(api, busy.name()));
            }
            assertThatThrownBy(() -> TestService.on(original.database(), "--aprs.restore=" + file))
                    .hasStackTraceContaining("is not empty");
            assertThat(api.anonymous().get("/backup").status()).isEqualTo(401);
            assertThat(BackupService.TABLES).containsAll(original.jdbc().queryForList("""
                    SELECT relname FROM pg_class WHERE relkind IN ('r', 'p') AND NOT relispartition
                        AND relnamespace = 'public'::regnamespace AND relname NOT IN ('flyway_schema_history', 'database_size')""", String.class));
        }
    }

    @Test
    void cutOrDamagedFileIsRefusedAndLeavesTheDatabaseEmpty() throws IOException {
        byte[] whole;
        try (TestService original = TestService.alone()) {
            original.api().store(Files.readAllLines(Path.of("examples/flight.log")));
            whole = Files.readAllBytes(download(original.api()));
        }
        String text = new String(new GZIPInputStream(new ByteArrayInputStream(whole)).readAllBytes(), UTF_8);
        String database = TestService.emptyDatabase();
        JdbcTemplate jdbc = new JdbcTemplate(TestService.server().source(database));

        for (byte[] bad : List.of(
                Arrays.copyOf(whole, whole.length / 2),
                Arrays.copyOf(whole, whole.length - 3),
                text.replace("Battery", "Batterx").getBytes(UTF_8))) {
            Path file = Files.write(folder.resolve("bad"), bad);
            assertThatThrownBy(() -> TestService.on(database, "--aprs.restore=" + file))
                    .hasStackTraceContaining("cannot be restored");
            assertThat(jdbc.queryForList(
                            "SELECT FROM station UNION ALL SELECT FROM reception UNION ALL SELECT FROM definition"))
                    .isEmpty();
        }
        try (TestService restored =
                TestService.on(database, "--aprs.restore=" + Files.writeString(folder.resolve("unpacked"), text))) {
            assertThat(restored.api().samples("N0CALL-11")).hasSize(295);
        }
    }

    @Test
    void backupOfAnOlderFormatIsUpgradedAndOneOfALaterIsRefused() throws IOException {
        String database = TestService.emptyDatabase();
        TestService.on(database).close();
        String rows =
                "TABLE station (key, name, last_heard, revision)\nN0CALL-0\tN0CALL-0\t2025-03-01 10:00:00+00\t0\n\\.\n";

        assertThatThrownBy(() -> TestService.on(database, "--aprs.restore=" + made(999, rows)))
                .hasStackTraceContaining("a later release");
        try (TestService restored = TestService.on(database, "--aprs.restore=" + made(1, rows))) {
            assertThat(restored.api()
                            .get("/stations/N0CALL")
                            .ok()
                            .get("station")
                            .asString())
                    .isEqualTo("N0CALL");
        }
    }

    private Path made(int format, String sections) throws IOException {
        String text = BackupSection.FIRST_LINE + format + "\n" + sections;
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        return Files.writeString(folder.resolve("made"), text + BackupSection.LAST_LINE + checksum.getValue() + "\n");
    }

    private Path download(Api api) {
        HttpResponse<Path> answer = api.send(
                "GET",
                "/backup",
                HttpRequest.BodyPublishers.noBody(),
                HttpResponse.BodyHandlers.ofFile(folder.resolve("backup.gz")));
        assertThat(answer.statusCode()).isEqualTo(200);
        return answer.body();
    }
}
