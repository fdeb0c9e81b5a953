package org.aprstelemetry.notification.alert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestClock;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SilenceTest {
    private static final TestClock CLOCK = new TestClock();
    private static TestService service;

    @BeforeAll
    static void start() {
        service = TestService.alone(CLOCK::install);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void firesOnceAndOnlyANewPacketResolvesIt() throws IOException {
        Api api = service.api();
        String sample = new Sender("N0SIL-1").packet("T#003,3");
        try (Inbox inbox = new Inbox()) {
            for (String earlier : List.of("T#000,0", "T#001,1", "T#002,2")) {
                api.store(new Sender("N0SIL-1").packet(earlier));
                CLOCK.advance(Duration.ofMinutes(1));
            }
            api.store(sample);
            Watched station = new Watched(api, "N0SIL-1").rule(inbox.url(""), "'silentFor': '5m'");
            listen(Duration.ofMinutes(4));
            assertThat(station.delivered(inbox)).isEmpty();
            listen(Duration.ofMinutes(1));
            assertThat(inbox.take().text()).isEqualTo("N0SIL-1 has not been heard for 5m.");

            api.store(sample, "N0ELSE>APZ001::N0SIL-1  :PARM.Battery");
            api.store(new Sender("N0SIL-1").steady(3));
            assertThat(station.delivered(inbox)).isEmpty();

            api.store(new Sender("N0SIL-1").packet("T#004,4"));
            assertThat(inbox.take().text()).isEqualTo("N0SIL-1 is heard again.");
            api.delete(station.path());
        }
    }

    @Test
    void deadFeedIsNoSilenceEvenToAnInstanceWithoutOne() throws Exception {
        int port = PackagedService.freePort();
        try (Inbox inbox = new Inbox();
                TestService deaf = TestService.alone("--aprs.kiss.host=127.0.0.1", "--aprs.kiss.port=" + port);
                TestService other = TestService.on(deaf.database())) {
            Watched station = new Watched(deaf.api(), "N0SIL-2").rule(inbox.url(""), "'silentFor': '1s'");
            new Watched(other.api(), "N0SIL-3").rule(inbox.url(""), "'silentFor': '3s'");
            assertThat(inbox.take().text()).startsWith("N0SIL-3");
            assertThat(station.view().get("state").asString()).isEqualTo("ok");

            try (ServerSocket modem = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                assertThat(inbox.take().text()).startsWith("N0SIL-2");
            }
        }
    }

    @Test
    void plannedReconnectToAQuietModemIsNoBreak() throws Exception {
        try (Inbox inbox = new Inbox();
                LoopbackServer modem = new LoopbackServer();
                TestService quiet = TestService.alone(modem.settings("kiss", "--aprs.kiss.silence=1s"))) {
            Watched station = new Watched(quiet.api(), "N0SIL-6").rule(inbox.url(""), "'silentFor': '5s'");
            int links = 0;
            while (station.view().get("state").asString().equals("ok")) {
                try (Socket link = modem.accept()) {
                    assertThat(link.getInputStream().read()).isEqualTo(-1);
                }
                assertThat(++links).as("links until the alert").isLessThan(20);
            }
            assertThat(links).isGreaterThan(1);
            assertThat(inbox.take().text()).startsWith("N0SIL-6 has not been heard");
        }
    }

    @Test
    void beaconWithAFixedStampIsASignOfLife() throws IOException {
        Api api = service.api();
        String beacon = "N0CALL>APZ001:;N0SIL-4  *111111z4530.00N/01215.00Er";
        try (Inbox inbox = new Inbox()) {
            api.store(beacon);
            Watched station = new Watched(api, "N0SIL-4").rule(inbox.url(""), "'silentFor': '5m'");
            listen(Duration.ofMinutes(5));
            inbox.take();
            api.store(beacon);
            assertThat(inbox.take().text()).isEqualTo("N0SIL-4 is heard again.");
            api.delete(station.path());
        }
    }

    @Test
    void silenceIsCountedAfterTheClockWasSetBack() {
        Alert rule = new Alert(
                "a", "N0CALL", new AlertCondition(null, null, null, null, null, "5m", null), false, Sender.START);
        ListeningPeriod fiveMinutes = new ListeningPeriod(Instant.EPOCH, Instant.EPOCH.plusSeconds(300), false);
        rule.onHeard(Sender.START, Instant.EPOCH, false);

        assertThat(rule.countSilence(fiveMinutes)).isTrue();
    }

    @Test
    void machineThatSleptHeardNoSilence() throws IOException {
        try (Inbox inbox = new Inbox()) {
            Watched station = new Watched(service.api(), "N0SIL-5").rule(inbox.url(""), "'silentFor': '5m'");

            CLOCK.advance(Duration.ofHours(1));
            listen(Duration.ofMinutes(4));

            assertThat(station.view().get("state").asString()).isEqualTo("ok");
            service.api().delete(station.path());
        }
    }

    @ParameterizedTest
    @CsvSource({"30m, 20, 630", "20h, 500, 1300"})
    void afterABreakABeaconHasItsTimeAndALongSilenceAddsUp(String silentFor, int breakAt, int firesAt) {
        Alert rule = new Alert(
                "a", "N0CALL", new AlertCondition(null, null, null, null, null, silentFor, null), false, Instant.EPOCH);
        BiFunction<Integer, Integer, ListeningPeriod> minutes = (from, until) -> new ListeningPeriod(
                rule.since().plusSeconds(60L * from), rule.since().plusSeconds(60L * until), false);

        assertThat(rule.countSilence(minutes.apply(0, breakAt))).isFalse();
        assertThat(rule.countSilence(minutes.apply(600, firesAt - 1))).isFalse();
        assertThat(rule.countSilence(minutes.apply(600, firesAt))).isTrue();
        assertThat(rule.countSilence(minutes.apply(600, 5000))).isFalse();
    }

    /** Lets time pass in steps that are short enough to count as unbroken listening. */
    private static void listen(Duration time) {
        SilenceMonitor monitor = service.bean(SilenceMonitor.class);
        monitor.check();
        for (long second = 0; second < time.toSeconds(); second += 5) {
            CLOCK.advance(Duration.ofSeconds(5));
            monitor.check();
        }
    }
}
