package org.aprstelemetry.maintenance.deletion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.Snapshot;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;

class TakeBackTest {
    private final Api api = TestService.shared();

    @Test
    void latestStateAndDefinitionsGoBackToWhatTheyWere() {
        Sender station = new Sender("N0TAK-1");
        api.store(station.definition(0, "EQNS.0,2,0"), station.sample(0, 1, 1), station.line(10, ">Right"));
        List<String> before = Snapshot.of(api, station.name());
        api.store(
                station.sample(100, 1, 1),
                station.definition(200, "EQNS.0,3,0"),
                station.line(300, Sender.position(1, 1) + Sender.block(9, 9)),
                station.line(400, ">Wrong"),
                station.line(500, "!4511.00N/01215.00E_090/002g003t060h50"));

        assertThat(api.delete(station.path("/packets?from=" + Sender.time(100) + "&to=2030-01-01"))
                        .status())
                .isEqualTo(204);

        assertThat(Snapshot.of(api, station.name())).isEqualTo(before);
        assertThat(api.get(station.path("/packets")).ok().get("packets")).hasSize(3);
    }

    @Test
    void needsBothEndsTheTokenAndAStation() {
        String path = "/stations/N0TAK-2/packets?from=2025-01-01";

        assertThat(api.delete(path).problem(400)).startsWith("to ");
        assertThat(api.anonymous().delete(path + "&to=2026-01-01").status()).isEqualTo(401);
        assertThat(api.delete(path + "&to=2026-01-01").problem(404)).contains("N0TAK-2");
    }
}
