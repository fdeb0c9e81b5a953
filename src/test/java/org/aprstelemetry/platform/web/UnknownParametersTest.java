package org.aprstelemetry.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;

class UnknownParametersTest {
    private final Api api = TestService.shared();

    @Test
    void unknownParameterIsNamedInAHeaderAsText() {
        Api.Answer answer = api.get("/stations?hasWether=true&q=N0NONE&a%0D%0Ab");

        assertThat(answer.ok().get("stations")).isEmpty();
        assertThat(answer.headers().allValues("APRS-Warning"))
                .map(warning -> warning.replaceFirst(" .*", ""))
                .containsExactly("hasWether", "a%0D%0Ab");
        assertThat(answer.header("APRS-Warning")).contains("hasTelemetry");
        assertThat(api.get("/stations?q=N0NONE").header("APRS-Warning")).isNull();
    }

    @Test
    void strictClientIsRefused() {
        Api strict = api.with("Prefer", "wait=5, handling=strict");

        assertThat(strict.get("/stations?hasWether=true").problem(400)).startsWith("hasWether is not a parameter");
        assertThat(strict.post("/packets?import=strict&timezone=UTC", "N0PAR>APZ001:>Up")
                        .status())
                .isEqualTo(200);
        assertThat(api.with("Prefer", "handling=lenient")
                        .get("/stations?hasWether=true&q=N0NONE")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void rangeOnARouteThatChangesAllTimesChangesNothing() {
        Sender station = new Sender("N0PAR-1");
        api.store(station.sample(0, 1, 10));

        assertThat(api.delete(station.path("?from=2025-03-02")).problem(400)).startsWith("from is not a parameter");
        assertThat(api.json("PUT", station.path("/definitions?to=2025-01-01"), "{'equations': [[0, 2, 0]]}")
                        .problem(400))
                .startsWith("to is not a parameter");
        assertThat(Api.each(api.samples(station.name()), "/values")).containsExactly("[10]");
    }
}
