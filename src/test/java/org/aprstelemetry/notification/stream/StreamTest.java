package org.aprstelemetry.notification.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.Socket;
import java.net.http.HttpRequest;
import java.util.List;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

@ExtendWith(OutputCaptureExtension.class)
class StreamTest {
    private final Api api = TestService.shared();

    @Test
    void sendsEachNewSampleAndPositionAfterItsCommit() throws Exception {
        Sender station = new Sender("N0LIV-1");
        try (EventStream stream = new EventStream(api.anonymous(), "?stations=n0liv-1,N0LIV-0")) {
            api.store(
                    station.definition(0, "EQNS.0,2,0"),
                    new Sender("N0LIV-2").sample(0, 1, 1),
                    station.sample(0, 21, 10),
                    station.sample(5, 21, 10));
            JsonNode sample = stream.next("sample");
            assertThat(sample.at("/telemetry/values")).hasToString("[20]");
            assertThat(sample.at("/position/latitude").asDouble()).isEqualTo(45.5);
            assertThat(api.samples(station.name())).hasSize(1);

            api.store(
                    station.sample(120, 23, 10), station.sample(125, 22, 10), station.line(130, Sender.position(1, 2)));
            assertThat(List.of(stream.next("sample"), stream.next("sample"), stream.next("position")))
                    .map(event -> event.get("late").asBoolean())
                    .containsExactly(false, true, false);
            assertThat(stream.nextLine(": ")).isEqualTo("heartbeat");
        }
    }

    @Test
    void boxPlacesAReportByItsStationAndHearsOfKills() throws Exception {
        Sender inside = new Sender("N0LIV-3");
        try (EventStream stream = new EventStream(api, "?bbox=170,-61,-170,-59")) {
            api.store(inside.line(0, Sender.position(-60, -179)));
            stream.next("position");
            api.store(new Sender("N0LIV-4").line(60, Sender.position(-60, 0)), new Sender("N0LIV-5").line(60, "T#1,1"));
            api.store(inside.line(60, "T#1,1"));
            api.store(inside.line(70, ";LIVE BUOY_011001z6000.00S/17900.00EO"));

            assertThat(stream.next("sample").get("station").asString()).isEqualTo("N0LIV-3");
            assertThat(stream.next("position").get("killed").asBoolean()).isTrue();
        }
    }

    @Test
    void stationEventIsTheWholeSummaryWheneverItChanges() throws Exception {
        Sender station = new Sender("N0LIV-9");
        try (EventStream stream = new EventStream(api, "?stations=N0LIV-9&events=station")) {
            api.store(station.line(0, ">on the hill"));
            assertThat(stream.next("station"))
                    .isEqualTo(api.get(station.path("")).ok());

            api.store(station.sample(60, 1, 10));
            assertThat(stream.next("station"))
                    .isEqualTo(api.get(station.path("")).ok());

            api.json("PUT", station.path("/definitions"), "{'names': ['Battery']}")
                    .ok();
            assertThat(stream.next("station").toString()).contains("Battery");

            api.delete(station.path(""));
            assertThat(stream.next("station")).hasToString("{\"station\":\"N0LIV-9\",\"forgotten\":true}");
        }
    }

    @Test
    void kindsGoByTheSymbolOfThePacketOrElseOfItsStation() throws Exception {
        Sender car = new Sender("N0KIND-1");
        Sender balloon = new Sender("N0KIND-2");
        try (EventStream stream = new EventStream(api, "?stations=N0KIND*&kinds=balloon")) {
            api.store(
                    car.line(0, "!4530.00N/01215.00E>"), car.line(9, "T#1,1"), new Sender("N0KIND-3").line(0, "T#1,1"));
            api.store(balloon.line(0, Sender.position(1, 1)), balloon.line(9, "T#1,1"));

            assertThat(stream.next("position").get("station").asString()).isEqualTo(balloon.name());
            assertThat(stream.next("sample").get("station").asString()).isEqualTo(balloon.name());
        }
    }

    @Test
    void starInANameStandsForAnyText() throws Exception {
        try (EventStream stream = new EventStream(api, "?stations=n0star*")) {
            api.store(new Sender("N0STA-1").sample(0, 1, 1));
            api.store(new Sender("N0STAR-1").sample(0, 1, 1));
            assertThat(stream.next("sample").get("station").asString()).isEqualTo("N0STAR-1");
        }
        assertThat(api.get("/stream?stations=" + "A*,".repeat(21)).problem(400)).contains("stations", "at most 20");
    }

    @Test
    void heartbeatIsAnEventOnlyForThoseWhoAsk() throws Exception {
        try (EventStream stream = new EventStream(api, "?events=heartbeat")) {
            api.store(new Sender("N0LIV-10").sample(0, 1, 1));
            for (int i = 0; i < 3; i++) {
                JsonNode heartbeat = stream.next("heartbeat");
                assertThat(heartbeat.has("time")).isTrue();
                assertThat(heartbeat.get("intervalSeconds").asDouble()).isEqualTo(0.2);
            }
        }
        assertThat(api.get("/stream?events=samples").problem(400)).contains("events", "heartbeat");
    }

    @Test
    void streamThatMayHaveMissedAnEventIsClosed() throws Exception {
        try (TestService service = TestService.alone();
                EventStream stream = new EventStream(service.api(), "")) {
            service.jdbc()
                    .queryForList(
                            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database()  AND pid IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory') AND pid <> pg_backend_pid()");
            stream.awaitEnd();
            try (EventStream again = new EventStream(service.api(), "")) {
                service.api().store(new Sender("N0CALL").sample(0, 1, 1));
                again.next("sample");
            }
        }
    }

    @Test
    void notifierThatFailsCostsNoPacket(CapturedOutput log) throws Exception {
        try (TestService service = TestService.alone();
                EventStream stream = new EventStream(service.api(), "")) {
            service.jdbc().execute("ALTER FUNCTION pg_notify RENAME TO out_of_order");
            service.api().store(new Sender("N0CALL").steady(3));
            await().until(() -> log.getAll().contains("Events could not be sent"));
            assertThat(service.api().samples("N0CALL")).hasSize(3);

            service.jdbc().execute("ALTER FUNCTION out_of_order RENAME TO pg_notify");
            stream.awaitEnd();
        }
    }

    @Test
    void hearsAnotherInstanceAndLimitsItsClients() throws Exception {
        try (TestService other = TestService.beside("--aprs.limits.stream-clients=1", "--aprs.heartbeat=100ms")) {
            assertThat(other.api()
                            .send("HEAD", "/stream", HttpRequest.BodyPublishers.noBody())
                            .status())
                    .isEqualTo(200);
            try (EventStream stream = new EventStream(other.api(), "?stations=N0LIV-6")) {
                api.store(new Sender("N0LIV-6").sample(0, 1, 1));
                assertThat(stream.next("sample").get("station").asString()).isEqualTo("N0LIV-6");
                assertThat(other.api()
                                .with("Accept", "text/event-stream")
                                .get("/stream")
                                .problem(429))
                        .contains("aprs.limits.stream-clients");
            }
            await().until(() -> other.api().metric("aprs.stream.clients") == 0);
        }
    }

    @Test
    void clientThatDoesNotReadIsDroppedWhileIngestGoesOn() throws Exception {
        Sender station = new Sender("N0LIV-7");
        int count = 90_000;
        try (Socket stalled = api.open("GET", "/stream?stations=N0LIV-7", 0);
                EventStream last = new EventStream(api, "?stations=N0LIV-8")) {
            assertThat(new String(stalled.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 200");
            assertThat(api.store(station.steady(count)).get("samples").asInt()).isEqualTo(count);
            api.store(new Sender("N0LIV-8").sample(0, 1, 1));
            last.next("sample");

            stalled.setSoTimeout(60_000);
            assertThat(new String(stalled.getInputStream().readAllBytes(), UTF_8)
                            .lines()
                            .filter(line -> line.startsWith("data: "))
                            .count())
                    .isBetween(1L, count / 2L);
        }
    }
}
