package org.aprstelemetry.translation.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DecodeApiTest {
    private static final String PACKET = "N0CALL-11>APZ001,qAR,IGATE:!4530.00N/01215.00EO090/010/A=001000 up|!$M8;*|";

    private final Api api = TestService.shared().anonymous();

    @Test
    void scalesByDefinitionsOnEarlierLinesAndStoresNothing() {
        Sender station = new Sender("N0DEC-1");
        JsonNode results = api.post(
                        "/decode",
                        String.join(
                                "\n",
                                station.definition(0, "PARM.Battery,Outside,Unsent"),
                                station.definition(0, "UNIT.V,degC"),
                                station.definition(0, "EQNS.0,.001,0,0,.1,-273.2"),
                                Sender.time(0) + " " + PACKET.replace("N0CALL-11", station.name())))
                .ok()
                .get("results");

        assertThat(results.get(3)).isEqualTo(Api.JSON.readTree("""
                {"line": 4, "raw": "N0DEC-1>APZ001,qAR,IGATE:!4530.00N/01215.00EO090/010/A=001000 up|!$M8;*|", "receivedAt": "2025-03-01T10:00:00Z",
                 "source": "N0DEC-1", "destination": "APZ001", "path": ["qAR", "IGATE"], "type": "position", "station": "N0DEC-1",
                 "position": {"format": "uncompressed", "latitude": 45.5, "longitude": 12.25, "symbol": "/O", "courseDeg": 90, "speedKmh": 18.52, "altitudeM": 304.8},
                 "comment": "up",
                 "telemetry": {"format": "base91", "sequence": 3, "raw": [4027, 2375], "values": [4.027, -35.7], "names": ["Battery", "Outside"], "units": ["V", "degC"]}}
                """));
        assertThat(api.get(station.path("")).problem(404)).contains("N0DEC-1");
    }

    @Test
    void earlierLinesOverlayStoredDefinitions() {
        Sender station = new Sender("N0DEC-2");
        TestService.shared().store(station.definition(0, "EQNS.0,2,0"), station.definition(0, "UNIT.V"));
        JsonNode results = api.post(
                        "/decode",
                        String.join(
                                "\n",
                                station.sample(9, 1, 10),
                                station.definition(9, "EQNS.0,3,0"),
                                station.sample(9, 1, 10)))
                .ok()
                .get("results");

        assertThat(Api.each(results, "/telemetry/values")).containsExactly("[20]", "", "[30]");
        assertThat(results.at("/2/telemetry/units")).hasToString("[\"V\"]");
    }

    @Test
    void takesJsonAQueryAFormAndCurlsDefaultType() {
        String form = "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.log\"\r\n\r\n" + PACKET
                + "\r\n--x--\r\n";
        assertThat(List.of(
                        api.json("POST", "/decode", "{'packets': ['" + PACKET + "']}"),
                        api.get("/decode?packet=" + Api.encoded(PACKET)),
                        api.with("Content-Type", "multipart/form-data; boundary=x")
                                .post("/decode", form),
                        api.with("Content-Type", "application/x-www-form-urlencoded")
                                .post("/decode", PACKET)))
                .allSatisfy(answer ->
                        assertThat(Api.each(answer.ok().get("results"), "/raw")).containsExactly(PACKET));
    }

    @Test
    void badLineHasItsOwnErrorAndRawIsLossless() {
        JsonNode results = api.post("/decode", "N0CALL>APZ001:!99\n\nN0CALL>APZ001:>a\0\u001cb")
                .ok()
                .get("results");

        assertThat(results.at("/0/error/code").asString()).isEqualTo("invalid-position");
        assertThat(results.at("/1/line").asInt()).isEqualTo(3);
        assertThat(results.at("/1/raw").asString()).isEqualTo("N0CALL>APZ001:>a<0x00><0x1c>b");
    }

    @Test
    void spansAreOffsetsInRaw() {
        JsonNode result = api.post("/decode?explain=true", "N0CALL>APZ001:!4530.00N/01215.00E-ä<0x1c>|ss11|")
                .ok()
                .at("/results/0");
        JsonNode last = result.get("spans").get(result.get("spans").size() - 1);

        assertThat(last.get("name").asString()).isEqualTo("telemetry");
        assertThat(result.get("raw")
                        .asString()
                        .substring(last.get("start").asInt(), last.get("end").asInt()))
                .isEqualTo("|ss11|");
    }

    @Test
    void longLogIsOneDocumentInOrder() {
        assertThat(Api.each(
                        api.post("/decode", (PACKET + "\n").repeat(5000)).ok().get("results"), "/line"))
                .isEqualTo(
                        IntStream.rangeClosed(1, 5000).mapToObj(String::valueOf).toList());
    }

    @Test
    void answersAClientThatSendsEverythingBeforeItReads() throws IOException {
        byte[] log = (PACKET + "\n").repeat(100_000).getBytes(UTF_8);
        try (Socket socket = api.with("Accept", "application/x-ndjson").open("POST", "/decode", log.length)) {
            socket.getOutputStream().write(log);
            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
                            .lines()
                            .reduce((one, next) -> next.contains("\"line\":100000,") ? next : one)
                            .orElseThrow())
                    .startsWith("{\"line\":100000,");
        }
    }
}
