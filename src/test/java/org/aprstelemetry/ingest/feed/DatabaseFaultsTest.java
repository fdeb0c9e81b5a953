package org.aprstelemetry.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.sql.Connection;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.Relay;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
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
                        feed.settings("is", "--aprs.limits.link-silence=2s"));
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
            await().until(() -> direct.queryForList(
                                    "SELECT FROM pg_stat_activity WHERE datname = ? AND query = 'SELECT' AND state_change > now() - interval '1 second'",
                                    database)
                            .size()
                    == 1);
            send(link, "N0CALL-1>APZ001:T#3,3\r\n");
            stream.next("sample");

            assertThat(service.jdbc().queryForList("SELECT pg_sleep(4)"))
                    .as("a long statement is no silent link")
                    .hasSize(1);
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
