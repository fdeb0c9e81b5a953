package org.aprstelemetry.ingest.dating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DatingApiTest {
    private static final String DATE = "/packets?date=2025-03-01";

    private final Api api = TestService.shared();

    @Test
    void stampsTimeABareCaptureOverMidnightAndAgainTheSame() {
        Sender station = new Sender("N0DAT-1");
        List<String> log = Stream.of(
                        ">Before any stamp",
                        "/235000h4510.00N/01215.00EO" + Sender.block(1, 1),
                        "/001000h4512.00N/01215.00EO" + Sender.block(3, 3),
                        "/000000h4511.00N/01215.00EO" + Sender.block(2, 2),
                        "T#001,7")
                .map(station::packet)
                .toList();

        assertThat(store(DATE, log).get("warnings")).isEmpty();
        assertThat(store(DATE, log).get("duplicates").asInt()).isEqualTo(log.size());
        assertThat(Api.each(api.samples(station.name()), "/time"))
                .containsExactly(
                        "2025-03-01T23:50:00Z",
                        "2025-03-02T00:00:00Z",
                        "2025-03-02T00:10:00Z",
                        "2025-03-02T00:10:00.000002Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [0.3 23:59:00] %s       | [0.3 00:01:00] %s
            23:59:00 %s             | 00:01 %s
            11:59:00 PM,"%s"        | 12:01:00 AM,"%s"
            Dec 31 23:59:00 %s      | Jan  1 00:01:00 %s
            12/31 23:59:00 %s       | 01/01 00:01:00 %s
            31.12. 23:59 %s         | 1.1. 00:01 %s
            """)
    void dateCompletesPartialTimes(String first, String second) {
        String packet = "N0CALL>APZ001:>Up";
        String log = first.formatted(packet) + "\n" + second.formatted(packet);

        assertThat(Api.each(
                        api.post("/decode?date=2024-12-31&timezone=Europe/Paris", log)
                                .ok()
                                .get("results"),
                        "/receivedAt"))
                .containsExactly("2024-12-31T22:59:00Z", "2024-12-31T23:01:00Z");
        assertThat(Api.each(api.post("/decode", log).ok().get("results"), "/raw"))
                .containsExactly(packet, packet);
    }

    @ParameterizedTest
    @CsvSource({"N0DAT-2,0,30,20,40", "N0DAT-3,0,20,24,40", "N0DAT-4,15,40,0,20", "N0DAT-5,15,40,0,12"})
    void captureIsFittedToTheStoredSamplesByItsCounter(String name, int heardFrom, int heardTo, int from, int to) {
        Sender station = new Sender(name);
        IntFunction<String> report = step -> Sender.position(10, step / 100.0) + Sender.block((240 + step) % 256, step);
        api.store(IntStream.range(heardFrom, heardTo)
                .filter(step -> step != 25)
                .mapToObj(step -> station.line(60L * step, report.apply(step)))
                .toList());
        List<String> capture =
                IntStream.range(from, to).mapToObj(report).map(station::packet).toList();

        store(DATE, capture);

        assertThat(api.samples(name))
                .hasSizeGreaterThan(heardTo - heardFrom)
                .allMatch(sample -> sample.get("time")
                        .asString()
                        .equals(Sender.time(60L * sample.at("/raw/0").asInt())));
        assertThat(store(DATE, capture).get("duplicates").asInt()).isEqualTo(capture.size());
    }

    @Test
    void logThatCanBeGivenNoTimeSaysSoAndCanBeTakenBack() {
        Sender station = new Sender("N0DAT-6");
        JsonNode result = store(DATE, List.of(station.packet("T#1,1"), station.packet("T#2,1")));
        String range = "?from=" + result.get("from").asString() + "&to="
                + result.get("to").asString();

        assertThat(Api.each(result.get("warnings"), "/code")).containsExactly("no-times");
        assertThat(api.delete(station.path("/packets" + range)).status()).isEqualTo(204);
        assertThat(api.get(station.path("")).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.3.2025", "2025-02-30", "1969-12-31"})
    void badDateIsRefusedByName(String date) {
        assertThat(api.post("/packets?date=" + date, "N0DAT-7>APZ001:>Up").problem(400))
                .contains("date", date, "2025-03-01");
    }

    private JsonNode store(String path, List<String> log) {
        return api.post(path, String.join("\n", log)).ok();
    }
}
