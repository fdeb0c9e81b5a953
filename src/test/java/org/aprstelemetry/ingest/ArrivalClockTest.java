package org.aprstelemetry.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestClock;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ArrivalClockTest {
    private static final Sender STATION = new Sender("N0CALL");

    private final String database = TestService.emptyDatabase();
    private final TestClock clock = new TestClock();

    /** The service with its feed, from a start to a stop. */
    private final class Run implements AutoCloseable {
        final LoopbackServer server = new LoopbackServer();
        final TestService service;
        final Socket link;
        final Api api;

        Run(String... options) throws IOException {
            service = TestService.on(database, clock::install, server.settings("is", options));
            link = server.accept();
            api = service.api();
        }

        /** Stores the station's packet of this number, which is also its latitude. */
        void hear(int number) throws IOException {
            link.getOutputStream()
                    .write(("# server\r\n" + STATION.packet(Sender.position(number, 12) + Sender.block(number, number))
                                    + "\r\n")
                            .getBytes(UTF_8));
            await().until(() ->
                    service.jdbc().queryForObject("SELECT count(*) FROM reception", Integer.class) == number);
        }

        String health(String pointer) {
            return api.get("//actuator/health")
                    .ok()
                    .at("/components/clock" + pointer)
                    .asString();
        }

        List<Boolean> estimated() {
            return api.get(STATION.path("/packets"))
                    .ok()
                    .get("packets")
                    .valueStream()
                    .map(packet -> packet.has("timeIsEstimated"))
                    .toList();
        }

        @Override
        public void close() throws IOException {
            service.close();
            link.close();
            server.close();
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {40, 29_000_000})
    void startWithTheClockBehindKeepsNewPacketsAfterTheOld(long minutes, CapturedOutput log) throws IOException {
        try (Run before = new Run()) {
            before.hear(1);
        }
        clock.advance(Duration.ofMinutes(-minutes));
        try (Run run = new Run()) {
            assertThat(run.health("/status")).isEqualTo("BEHIND");
            assertThat(log.getAll()).contains("behind the newest live packet");
            run.hear(2);
            assertThat(run.api
                            .get(STATION.path(""))
                            .ok()
                            .at("/position/latitude")
                            .asInt())
                    .isEqualTo(2);

            clock.advance(Duration.ofMinutes(minutes + 1));
            run.hear(3);
            assertThat(run.health("/status")).isEqualTo("UP");
            assertThat(run.health("/details/lastJump")).contains("ahead");
            assertThat(run.api.sequences(STATION.name())).containsExactly(1, 2, 3);
            assertThat(run.estimated()).containsExactly(false, true, false);
        }
    }

    @Test
    void onlyAJumpToBeforeTheNewestPacketIsBehind() throws IOException {
        try (Run run = new Run()) {
            run.hear(1);
            clock.advance(Duration.ofDays(365));
            assertThat(run.health("/details/lastJump")).contains("ahead");
            clock.advance(Duration.ofDays(-365));
            run.hear(2);
            clock.advance(Duration.ofHours(-2));
            run.hear(3);

            assertThat(run.health("/status")).isEqualTo("BEHIND");
            assertThat(run.health("/details/lastJump")).contains("back");
            assertThat(run.estimated()).containsExactly(false, false, true);
        }
    }

    @Test
    void operatorCanSayThatTheClockIsRight() throws IOException {
        clock.advance(Duration.ofDays(400));
        try (Run ahead = new Run()) {
            ahead.hear(1);
        }
        clock.advance(Duration.ofDays(-400));
        try (Run trusting = new Run("--aprs.trust-clock=true")) {
            trusting.hear(2);
        }
        try (Run after = new Run()) {
            assertThat(after.health("/status")).isEqualTo("UP");
        }
    }
}
