package org.aprstelemetry.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.List;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest {
    private static final Api API = TestService.shared();

    @BeforeAll
    static void store() {
        API.store(new Sender("N0BAD").steady(30));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '\'', textBlock = """
            /stations?bbox=1,2,3 => bbox is "1,2,3"; it must be west,south,east,north
            /stations?bbox=0,50,10,40 => bbox is
            /stations?bbox=NaN,0,1,1 => bbox is
            /stream?bbox=0,0,1,91 => bbox is
            /stations?from=yesterday => from is "yesterday"; it must be an ISO 8601 time
            /stations?limit=0 => limit is 0; it must be from 1 to 10000
            /stations?limit=many => limit is "many"
            /stations?hasTelemetry=maybe => hasTelemetry is "maybe"
            /stations?cursor=%2A => cursor is
            /stations?format=xml => format is "xml"; it must be one of json, geojson
            /stations/N0BAD/telemetry?limit=10001 => limit is 10001
            /stations/N0BAD/telemetry?cursor=c3RhdGlvbnM6QQ => cursor is
            /stations/N0BAD/telemetry?from=2025-02-30 => from is
            /stations/N0BAD/telemetry?from=2026-01-01&to=2025-01-01 => from is
            /stations/N0BAD/telemetry?order=up => order is "up"
            /stations/N0BAD/telemetry?definitions=first => definitions is "first"
            /stations/N0BAD/telemetry/series?points=0 => points is 0
            /stations/N0BAD/track?points=1 => points is 1
            /stations/N0BAD/packets?cursor=x => cursor is
            /stations/%FF => percent-encode the path
            /decode => packet is missing
            /decode?packet= => no packet
            /decode?packet=%ff => query string
            """)
    void badQueryIsA400ThatNamesIt(String path, String detail) {
        assertThat(API.get(path).problem(400)).contains(detail);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10:01:00+0000", "11:01:00%2B0100", "11:01+01", "04:31:00-05:30", "10:01:00z"})
    void offsetMayBeWrittenInAnyIsoWay(String time) {
        assertThat(API.get("/stations/N0BAD/telemetry?to=2025-03-01T" + time)
                        .ok()
                        .get("samples"))
                .hasSize(2);
    }

    @Test
    void farTimesAreNoFault() {
        assertThat(API.get("/stations/N0BAD/telemetry?from=0001-01-01&to=%2B999999-01-01")
                        .ok()
                        .get("samples"))
                .hasSize(30);
    }

    @Test
    void badBodyIsA400ThatNamesIt() {
        assertThat(API.post("/packets", "\n# nothing\n").problem(400)).contains("no packet");
        assertThat(API.post("/packets", new byte[] {0x1F, (byte) 0x8B, 8, 0, 0}).problem(400))
                .contains("could not be read");
        assertThat(API.post("/packets?timezone=Mars", "x").problem(400)).contains("timezone is \"Mars\"");
        assertThat(API.json("POST", "/packets", "{'pakets': []}").problem(400)).contains("pakets is not a field");
        assertThat(API.json("POST", "/decode", "{'packets': [{}]}").problem(400))
                .contains("packets[0]");
        assertThat(API.with("Content-Type", "multipart/form-data; boundary=x")
                        .post("/decode", "junk")
                        .problem(400))
                .containsAnyOf("form", "file");
    }

    @Test
    void otherFaultsAreProblemsToo() {
        assertThat(API.get("/nothing").problem(404)).contains("/api/v1/nothing");
        assertThat(API.get("/encode").problem(405)).contains("GET");
        assertThat(API.with("Content-Type", "text/plain").post("/encode", "{}").problem(415))
                .contains("application/json");
        assertThat(API.with("Content-Encoding", "br").post("/decode", "x").problem(415))
                .contains("gzip");
    }

    @Test
    void browsersGetCorsAndCompression() {
        Api browser = API.anonymous().with("Origin", "https://map.example").with("Accept-Encoding", "gzip");
        Api.Answer preflight = browser.with("Access-Control-Request-Method", "POST")
                .with("Access-Control-Request-Headers", "authorization")
                .send("OPTIONS", "/packets", HttpRequest.BodyPublishers.noBody());

        assertThat(browser.get("/stations/N0BAD/telemetry").headers().map())
                .containsEntry("access-control-allow-origin", List.of("*"))
                .containsEntry("content-encoding", List.of("gzip"));
        assertThat(preflight.header("Access-Control-Allow-Headers")).isEqualTo("authorization");
    }
}
