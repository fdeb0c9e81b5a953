package org.aprstelemetry.maintenance.deletion;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;

class RetentionTest {
    @Test
    void packetsAndHistoryExpireEachByItsOwnPeriod() {
        try (TestService service = TestService.alone("--aprs.retention.packets=10d", "--aprs.retention.history=100d")) {
            Api api = service.api();
            List<String> log = IntStream.of(400, 101, 99, 11, 9)
                    .boxed()
                    .flatMap(days -> Stream.of(
                                    "T#" + days + ",1", Sender.position(days / 10.0, 1), ":N0CALL   :EQNS.0,2,0")
                            .map(text -> Instant.now().minus(Duration.ofDays(days)) + " N0CALL>APZ001:" + text))
                    .toList();
            api.store(log);

            service.bean(RetentionJob.class).run();

            assertThat(api.sequences("N0CALL")).containsExactly(99, 11, 9);
            assertThat(Api.each(api.samples("N0CALL"), "/values")).containsOnly("[2]");
            assertThat(api.get("/stations/N0CALL/track")
                            .ok()
                            .at("/properties/totalPoints")
                            .asInt())
                    .isEqualTo(3);
            assertThat(api.get("/stations/N0CALL/packets").ok().get("packets")).hasSize(3);

            api.store(log);
            assertThat(api.sequences("N0CALL"))
                    .as("a dropped month can be imported again")
                    .containsExactly(400, 101, 99, 11, 9);
            assertThat(Api.each(api.samples("N0CALL"), "/heard"))
                    .as("a sample that outlived its packet is not heard anew")
                    .containsOnly("1");
        }
    }
}
