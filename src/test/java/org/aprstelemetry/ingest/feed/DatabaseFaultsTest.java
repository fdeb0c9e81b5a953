package org.aprstelemetry.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.sql.Connection;
import java.util.concurrent.CompletableFuture;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.Relay;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.JdbcTemplate;

/** Live packets outlast what can happen to the database. */
class DatabaseFaultsTest {
    @Test
    void storingAndEventsGoOnAfterTheLinkFallsSilentInATransaction() throws Exception {
        String database = TestService.emptyDatabase();
        JdbcTemplate direct = new JdbcTemplate(TestService.server().source(database));
        try (LoopbackServer feed = new LoopbackServer();
                Relay router = new Relay(TestService.server().port());
                TestService service = TestService.at(
                        "jdbc:postgresql://127.0.0.1:" + router.port() + "/" + database,
                        feed.settings("is", "--aprs.limits.link-silence=2s", "--aprs.limits.query-time=2s"));
                Socket link = feed.accept();
                EventStream stream = new EventStream(service.api(), "?stations=N0CALL-1");
                Connection blocker = TestService.server().source(database).getConnection()) {
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("LOCK TABLE station");
            send(link, "# server\r\nN0CALL>APZ001:T#1,1\r\n");
            await().until(() -> !direct.queryForList(
                            "SELECT FROM pg_locks WHERE NOT granted AND relation = 'station'::regclass")
                    .isEmpty());
            // The writer now holds its station's lock, and the server will never hear from it again.
            router.reboot();
            blocker.commit();
            send(link, "N0CALL>APZ001:T#2,2\r\n");

            await().ignoreExceptions()
                    .untilAsserted(
                            () -> assertThat(service.api().sequences("N0CALL")).containsExactly(1, 2));
            stream.awaitEnd();
            try (EventStream again = new EventStream(service.api(), "?stations=N0CALL-1")) {
                send(link, "N0CALL-1>APZ001:T#3,3\r\n");
                again.next("sample");
            }
        }
    }

    @Test
    void longJobsAndThoseWhoWaitForThemAreNoSilentLinks() throws Exception {
        try (TestService service = TestService.alone("--aprs.limits.link-silence=1s", "--aprs.limits.query-time=1s")) {
            service.api().store("N0CALL>APZ001:T#1,1");
            service.jdbc().execute("""
                CREATE FUNCTION slow() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(4); RETURN NULL; END';
                CREATE TRIGGER slow AFTER DELETE ON station EXECUTE FUNCTION slow()""");
            CompletableFuture<Integer> deletion = CompletableFuture.supplyAsync(
                    () -> service.api().delete("/stations/N0CALL").status());
            await().until(() -> !service.jdbc()
                    .queryForList("SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'")
                    .isEmpty());

            service.api().store("N0CALL>APZ001:T#2,2");

            assertThat(deletion.get()).isEqualTo(204);
            assertThat(service.api().sequences("N0CALL")).containsExactly(2);
        }
    }

    @Test
    void writerThatFellSilentInACopyLosesItsLocks() throws Exception {
        try (TestService service = TestService.alone("--aprs.limits.link-silence=1s");
                Connection silent =
                        TestService.server().source(service.database()).getConnection()) {
            silent.setAutoCommit(false);
            silent.createStatement()
                    .execute("SELECT pg_advisory_xact_lock(x'41505253'::int, n) FROM generate_series(100, 163) n");
            silent.unwrap(PGConnection.class).getCopyAPI().copyIn("COPY summary FROM STDIN");

            service.api().store("N0CALL>APZ001:T#1,1");

            assertThat(service.api().sequences("N0CALL")).containsExactly(1);
        }
    }

    @Test
    void fullDiskIsNamedAndStoringGoesOnWhenThereIsRoom() throws Exception {
        try (LoopbackServer feed = new LoopbackServer();
                TestService service = TestService.alone(feed.settings("is"));
                Socket link = feed.accept()) {
            service.jdbc().execute("""
                    CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
                    CREATE TRIGGER no_room BEFORE INSERT ON station EXECUTE FUNCTION no_room()""");
            send(link, "# server\r\nN0CALL>APZ001:T#1,1\r\n");

            assertThat(service.api().post("/packets", "N0CALL-1>APZ001:>Up").problem(503))
                    .startsWith("The disk is full");
            service.api().get("/stations").ok();

            service.jdbc().execute("DROP TRIGGER no_room ON station");
            await().untilAsserted(
                            () -> assertThat(service.api().sequences("N0CALL")).containsExactly(1));
        }
    }

    private static void send(Socket link, String text) throws IOException {
        link.getOutputStream().write(text.getBytes(UTF_8));
    }
}
