package org.aprstelemetry.storage.format1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.Release;
import org.aprstelemetry.support.Snapshot;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

class UpgradeTest {
    private static final List<String> TIMED = List.of("N0CALL-11", "N0CALL-7", "N0ZERO", "GONE", "BACK");

    /** The message that waits in release 2's data gets older every day, and must not be given up. */
    private static final String KEEP_MESSAGES = "--aprs.alerts.give-up-after=36500d";

    @Test
    void upgradedDataIsWhatAFreshImportGivesAndNothingIsLost() throws Exception {
        String database = Release.ONE.database();
        jdbc(database).update("""
                UPDATE reception SET station = '' WHERE station = 'N0CALL-7' AND received_at = '2025-06-21 08:30:05Z';
                INSERT INTO station (key, name, last_heard, revision) VALUES ('', '', '2025-06-21 08:30:05Z', 0)""");
        List<String> log = Files.readAllLines(Release.PACKETS);
        try (TestService upgraded = TestService.on(database);
                TestService twin = TestService.on(database);
                TestService fresh = TestService.alone()) {
            Api api = upgraded.api();
            fresh.api().store(log);
            fresh.api()
                    .json("PUT", "/stations/N0TWIN/definitions", "{'units': ['V']}")
                    .ok();
            api.awaitRebuild();
            twin.api().awaitRebuild();

            Stream.concat(TIMED.stream(), Stream.of("N0TWIN"))
                    .forEach(name -> assertThat(Snapshot.of(api, name)).isEqualTo(Snapshot.of(fresh.api(), name)));
            assertThat(Api.each(api.get("/stations").ok().get("stations"), "/station"))
                    .isEqualTo(Api.each(fresh.api().get("/stations").ok().get("stations"), "/station"));
            assertThat(api.get("/unattributed-packets").ok().get("packets")).isEmpty();
            assertThat(api.get("/stations/N0LATER/definitions").ok().get("units"))
                    .hasToString("[\"V\"]");
            assertThat(api.sequences("N0BARE-1")).containsExactly(705, 706, 707, 708);
            assertThat(api.get("/stations/N0BARE/track")
                            .ok()
                            .at("/properties/totalPoints")
                            .asInt())
                    .isEqualTo(4);
            assertWhatOutlivedItsPacketsIsWhole(api);

            List<String> again =
                    log.stream().filter(line -> line.startsWith("2025-06")).toList();
            assertThat(api.store(again).get("duplicates").asInt()).isEqualTo(again.size());
            await().until(() -> jdbc(database)
                    .queryForList("SELECT FROM pg_class WHERE relname LIKE 'format1%'")
                    .isEmpty());
        }
    }

    @Test
    void databaseOfRelease2OpensWhole() throws Exception {
        try (TestService upgraded = TestService.on(Release.TWO.database(), KEEP_MESSAGES)) {
            assertRelease2IsWhole(upgraded);
        }
    }

    @Test
    void backupOfRelease2RestoresWhole() throws Exception {
        try (TestService restored =
                TestService.alone("--aprs.restore=" + Release.TWO.file("backup.gz"), KEEP_MESSAGES)) {
            assertRelease2IsWhole(restored);
        }
    }

    @Test
    void rebuildGivesStoredPacketsTheirReadings() throws Exception {
        String database = Release.ONE.database();
        jdbc(database).update("""
                INSERT INTO reception VALUES ('2025-06-21 11:00Z', 0, 'N0TEXT', 'N0TEXT>APZ001:>12.7V 19C');
                INSERT INTO station (key, name, last_heard, revision) VALUES ('N0TEXT', 'N0TEXT', '2025-06-21 11:00Z', 0)""");
        try (TestService service = TestService.on(database)) {
            service.api().awaitRebuild();

            assertThat(Api.each(
                            service.api().get("/stations/N0TEXT/readings").ok().get("rows"), "/values"))
                    .containsExactly("{\"text.voltageV\":12.7,\"text.temperatureC\":19}");
            assertThat(Api.each(
                            service.api()
                                    .get("/stations?q=N0TEXT&hasReadings=true")
                                    .ok()
                                    .get("stations"),
                            "/readings/voltageV"))
                    .containsExactly("12.7");
        }
    }

    @Test
    void serviceReadsAndStoresBeforeTheRebuildComesToAStation() throws Exception {
        String database = Release.ONE.database();
        try (Connection holder = TestService.server().source(database).getConnection()) {
            // This is the lock that another instance holds during its step of the upgrade.
            holder.createStatement().execute("SELECT pg_advisory_lock(" + 0x41505253 + ", 4)");
            try (TestService service = TestService.on(database)) {
                Api api = service.api();
                assertThat(Api.each(api.get("/stations?q=N0PAST").ok().get("stations"), "/telemetry/sequence"))
                        .containsExactly("900");
                assertWhatOutlivedItsPacketsIsWhole(api);
                api.store(
                        "2025-06-21T08:04:00Z N0TWIN-0>APZ001:T#003,12", "2025-06-21T10:00:00Z N0CALL-7>APZ001:>Found");
                assertThat(api.get("/stations/N0CALL-7").ok().get("status").asString())
                        .isEqualTo("Found");
                assertThat(api.get("//actuator/health")
                                .ok()
                                .at("/components/rebuild/details/stationsLeft")
                                .asInt())
                        .isPositive();

                holder.createStatement().execute("SELECT pg_advisory_unlock_all()");
                api.awaitRebuild();
                assertThat(api.samples("N0TWIN"))
                        .map(sample -> sample.get("values") + "x" + sample.get("heard"))
                        .containsExactly("[20]x2", "[22]x1", "[24]x1");
                assertThat(api.get("/stations/N0CALL-7")
                                .ok()
                                .at("/position/altitudeM")
                                .asInt())
                        .isEqualTo(213);
            }
        }
    }

    @Test
    void sampleThatWasHeardThousandsOfTimesIsNoObstacle() throws Exception {
        String database = Release.ONE.database();
        jdbc(database).update("""
                INSERT INTO report
                SELECT (jsonb_populate_record(r, jsonb_build_object('duplicate', true, 'copy_of', received_at,
                        'time', time + n * interval '1 ms', 'received_at', time + n * interval '1 ms'))).*
                FROM report r, generate_series(1, 6000) AS n WHERE station = 'N0PAST' AND sequence = 900;
                UPDATE report SET heard = 6001 WHERE station = 'N0PAST' AND sequence = 900 AND NOT duplicate""");
        try (TestService service = TestService.on(database)) {
            service.api().awaitRebuild();
            service.api().delete("/stations/N0PAST/packets?from=2025-05-01T09:00:00Z&to=2025-05-01T10:00:00Z");

            JsonNode station = service.api().get("/stations/N0PAST").ok();
            assertThat(station.at("/totals/duplicates").asInt()).isEqualTo(6001);
            assertThat(station.get("status").asString())
                    .as("what lies before a deleted range")
                    .isEqualTo("Solar site");
        }
    }

    @Test
    void release1CannotWriteAfterwardsAndALaterFormatIsRefused() throws Exception {
        String database = Release.ONE.database();
        TestService.on(database).close();

        assertThatThrownBy(() -> jdbc(database)
                        .execute("SET application_name = 'aprs-telemetry'; DELETE FROM operator_definition"))
                .hasStackTraceContaining("release 1 of aprs-telemetry must not write");

        jdbc(database).update("""
                INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
                VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', 'postgres', 1, true)""");
        assertThatThrownBy(() -> TestService.on(database)).hasStackTraceContaining("cannot be set up");
    }

    private static void assertRelease2IsWhole(TestService service) throws IOException {
        Api api = service.api();
        try (TestService fresh = TestService.alone();
                Inbox inbox = new Inbox()) {
            fresh.api().store(Files.readAllLines(Release.PACKETS));
            fresh.api()
                    .post("/packets", Files.readAllBytes(Release.TWO.file("more-packets.log.gz")))
                    .ok();
            fresh.api()
                    .json("PUT", "/stations/N0TWIN/definitions", "{'units': ['V']}")
                    .ok();
            fresh.api().json("PUT", "/stations/N0WX/definitions", """
        {'channels': {'weather.temperatureC': {'name': 'Roof'}, 'weather.windGustKmh': {'hidden': true}}}""").ok();
            api.awaitRebuild();

            assertThat(service.jdbc().queryForList("SELECT DISTINCT kind FROM summary WHERE station = 'N0LONG'"))
                    .as("totals and receivers come from stored summaries")
                    .hasSize(3);
            Stream.concat(TIMED.stream(), Stream.of("N0TWIN", "N0LONG", "N0WX")).forEach(name -> {
                assertThat(Snapshot.of(api, name)).isEqualTo(Snapshot.of(fresh.api(), name));
                Stream.of("/packets", "/receivers")
                        .map(route -> "/stations/" + name + route)
                        .forEach(path -> assertThat(api.get(path).ok())
                                .isEqualTo(fresh.api().get(path).ok()));
            });
            assertThat(api.sequences("N0BARE-1")).containsExactly(705, 706, 707, 708);
            assertWhatOutlivedItsPacketsIsWhole(api);

            JsonNode alert = api.get("/alerts/battery").ok();
            assertThat(Stream.of("state", "url", "signed", "margin", "waiting")
                            .map(field -> alert.get(field).asString()))
                    .containsExactly("firing", "http://127.0.0.1:1", "true", "5", "1");
            api.json(
                            "PUT",
                            "/alerts/battery",
                            "{'station': 'N0LOW', 'channel': 'a1', 'below': 100, 'url': '%s'}".formatted(inbox.url("")))
                    .ok();
            assertThat(inbox.take().text()).isEqualTo("N0LOW: A1 is 50, below 100.");
        }
    }

    private static void assertWhatOutlivedItsPacketsIsWhole(Api api) {
        assertThat(api.samples("N0PAST"))
                .map(sample -> sample.get("sequence") + "x" + sample.get("heard")
                        + (sample.get("late").asBoolean() ? "L" : ""))
                .containsExactly("1x2", "2x1L", "3x1", "4x1", "900x1");
        assertThat(api.get("/stations/N0PAST/track")
                        .ok()
                        .at("/properties/totalPoints")
                        .asInt())
                .isEqualTo(2);
        JsonNode station = api.get("/stations/N0PAST").ok();
        assertThat(Stream.of(
                                "/status",
                                "/weather/humidityPercent",
                                "/position/symbol",
                                "/telemetry/names/0",
                                "/telemetry/units/0")
                        .map(field -> station.at(field).asString()))
                .containsExactly("Solar site", "50.0", "/_", "Battery", "V");
    }

    private static JdbcTemplate jdbc(String database) {
        return new JdbcTemplate(TestService.server().source(database));
    }
}
