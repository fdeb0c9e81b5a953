package org.aprstelemetry.notification.alert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.function.BiFunction;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SilenceTest {
    @Test
    void firesOnceAndOnlyANewPacketResolvesIt() throws IOException {
        Api api = TestService.shared();
        String sample = new Sender("N0SIL-1").packet("T#001,1");
        try (Inbox inbox = new Inbox()) {
            api.store(sample);
            Watched station = new Watched(api, "N0SIL-1").rule(inbox.url(""), "'silentFor': '2s'");
            assertThat(inbox.take().text()).isEqualTo("N0SIL-1 has not been heard for 2s.");

            api.store(sample, "N0ELSE>APZ001::N0SIL-1  :PARM.Battery");
            api.store(new Sender("N0SIL-1").steady(3));
            assertThat(station.delivered(inbox)).isEmpty();

            api.store(new Sender("N0SIL-1").packet("T#002,1"));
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
    void beaconWithAFixedStampIsASignOfLife() throws IOException {
        Api api = TestService.shared();
        String beacon = "N0CALL>APZ001:;N0SIL-4  *111111z4530.00N/01215.00Er";
        try (Inbox inbox = new Inbox()) {
            api.store(beacon);
            Watched station = new Watched(api, "N0SIL-4").rule(inbox.url(""), "'silentFor': '2s'");
            inbox.take();
            api.store(beacon);
            assertThat(inbox.take().text()).isEqualTo("N0SIL-4 is heard again.");
            api.delete(station.path());
        }
    }

    @ParameterizedTest
    @CsvSource({"30m, 20, 630", "20h, 500, 1300"})
    void afterABreakABeaconHasItsTimeAndALongSilenceAddsUp(String silentFor, int breakAt, int firesAt) {
        Alert rule = new Alert("a", "N0CALL", new AlertCondition(null, null, null, null, null, silentFor, null), false);
        BiFunction<Integer, Integer, ListeningPeriod> minutes = (from, until) -> new ListeningPeriod(
                rule.since().plusSeconds(60L * from), rule.since().plusSeconds(60L * until), false);

        assertThat(rule.count(minutes.apply(0, breakAt))).isFalse();
        assertThat(rule.count(minutes.apply(600, firesAt - 1))).isFalse();
        assertThat(rule.count(minutes.apply(600, firesAt))).isTrue();
        assertThat(rule.count(minutes.apply(600, 5000))).isFalse();
    }
}
