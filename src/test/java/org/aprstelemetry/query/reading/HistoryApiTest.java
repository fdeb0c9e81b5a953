package org.aprstelemetry.query.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.net.Socket;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HistoryApiTest {
    private final Api api = TestService.shared();

    @Test
    void samplesAndTotalsSayWhatHappenedOnTheWay() {
        Sender station = new Sender("N0HIS-1");
        api.store(
                station.sample(0, 253, 1),
                station.sample(60, 254, 2),
                station.sample(180, 0, 4),
                station.sample(190, 255, 3),
                station.sample(200, 254, 2) + " SNR=4dB",
                station.sample(360, 3, 5),
                station.sample(3000, 0, 6));

        assertThat(api.samples(station.name()))
                .map(sample -> Stream.of("time", "sequence", "heard", "late", "restart", "missed")
                        .map(field -> sample.get(field).asString())
                        .collect(joining(" ")))
                .containsExactly(
                        "2025-03-01T10:00:00Z 253 1 false false 0",
                        "2025-03-01T10:01:00Z 254 2 false false 0",
                        "2025-03-01T10:02:00Z 255 1 true false 0",
                        "2025-03-01T10:03:00Z 0 1 false false 0",
                        "2025-03-01T10:06:00Z 3 1 false false 2",
                        "2025-03-01T10:50:00Z 0 1 false true 0");
        assertThat(api.get(station.path("")).ok().get("totals")).isEqualTo(Api.JSON.readTree("""
                {"samples": 6, "duplicates": 1, "late": 1, "restarts": 1, "missed": 2, "heardShare": 0.75, "counterCounts": true, "first": "2025-03-01T10:00:00Z", "last": "2025-03-01T10:50:00Z"}"""));
    }

    @Test
    void copyHasTheSameCounterAndValuesWithinTwelveHours() {
        Sender station = new Sender("N0HIS-2");
        api.store(
                station.sample(0, 7, 1),
                station.sample(60, 8, 2),
                station.sample(120, 8, 3),
                station.sample(12 * 3600, 7, 1),
                station.sample(12 * 3600 + 1, 7, 1));
        assertThat(api.samples(station.name()))
                .map(sample -> sample.get("raw") + "x" + sample.get("heard"))
                .containsExactly("[1]x2", "[2]x1", "[3]x1", "[1]x1");
    }

    @Test
    void base91AndClassicCountersAreSeparate() {
        Sender station = new Sender("N0HIS-3");
        api.store(
                station.sample(0, 5, 1),
                station.line(1, "T#005,1"),
                station.sample(60, 6, 1),
                station.line(61, "T#006,1"));

        assertThat(api.sequences(station.name())).containsExactly(5, 5, 6, 6);
        assertThat(Api.each(api.samples(station.name()), "/restart")).containsOnly("false");
    }

    @Test
    void withoutTimesLineOrderAndTheCounterDecide() {
        Sender station = new Sender("N0HIS-4");
        Stream.of(705, 706, 708, 707, 706, 709).forEach(counter -> api.store(station.packet("T#" + counter + ",1")));
        assertThat(api.sequences(station.name())).containsExactly(705, 706, 707, 708, 709);
    }

    @Test
    void withoutTimesACounterThatComesRoundIsNewButALogSentAgainIsNot() {
        Sender station = new Sender("N0HIS-5");
        List<String> log = IntStream.range(0, 600)
                .mapToObj(i -> station.packet("T#" + i % 256 + ",1"))
                .toList();

        assertThat(api.store(log).get("samples").asInt()).isEqualTo(600);
        assertThat(api.store(log).get("samples").asInt()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"asc", "desc"})
    void pagingNeitherSkipsNorRepeatsASampleThatMoves(String order) {
        Sender station = new Sender("N0HI-" + order);
        // Until the earlier log shows the counter's pace and its gap, the 2 looks like a restart.
        api.store(
                station.sample(600, 30, 1),
                station.sample(660, 31, 1),
                station.sample(720, 32, 1),
                station.sample(730, 12, 1));
        JsonNode first =
                api.get(station.path("/telemetry?limit=2&order=" + order)).ok();
        api.store(IntStream.range(0, 30)
                .filter(i -> i != 12)
                .mapToObj(i -> station.sample(60L * i - 1200, i, 1))
                .toList());
        JsonNode second = api.get(station.path("/telemetry?order=" + order + "&cursor="
                        + first.get("next").asString()))
                .ok();

        assertThat(api.sequences(station.name()))
                .isEqualTo(IntStream.rangeClosed(0, 32).boxed().toList());
        assertThat(Stream.of(first, second).flatMap(page -> Api.each(page.get("samples"), "/sequence").stream()))
                .isEqualTo(order.equals("asc") ? List.of("30", "31", "32", "12") : List.of("12", "32", "31", "30"));
    }

    @Test
    void rangeIncludesBothEndsAndPagesHoldAThousand() {
        Sender station = new Sender("N0HIS-6");
        api.store(station.steady(1001));

        assertThat(api.get(station.path("/telemetry")).ok().get("samples")).hasSize(1000);
        assertThat(Api.each(
                        api.get(station.path(
                                        "/telemetry?order=desc&from=" + Sender.time(60) + "&to=" + Sender.time(180)))
                                .ok()
                                .get("samples"),
                        "/sequence"))
                .containsExactly("3", "2", "1");
        assertThat(api.get(station.path("/telemetry?from=2030-01-01")).ok().get("samples"))
                .isEmpty();
    }

    @Test
    void seriesKeepsASpikeAndSpansAChangeOfEquations() {
        Sender station = new Sender("N0HIS-7");
        api.store(
                station.definition(0, "EQNS.0,.5,-1"),
                station.sample(0, 0, 10),
                station.sample(60, 1, 8000),
                station.definition(90, "EQNS.1,-10,0"),
                station.sample(120, 2, 5),
                station.sample(300, 5, 2, 7),
                station.line(301, "T#1,3,,,,,10100000"),
                station.line(302, "T#2,4,,,,,11000000"));
        JsonNode buckets =
                api.get(station.path("/telemetry/series?points=2")).ok().get("buckets");

        assertThat(buckets.valueStream()
                        .map(bucket -> Stream.of("count", "min", "mean", "max", "bitsAny", "bitsAll", "missed")
                                .map(field -> bucket.path(field).toString())
                                .collect(joining(" "))))
                .containsExactly(
                        "3 [-25] [1326] [3999]   0",
                        "3 [-24,7,null,null,null] [-20.3333,7,null,null,null] [-16,7,null,null,null] \"11100000\" \"10000000\" 2");
        assertThat(api.get(station.path("/telemetry/series?to=2020-01-01")).ok().get("buckets"))
                .isEmpty();
    }

    @Test
    void csvKeepsNamesAsTextAndReadingsAsNumbers() throws IOException {
        Sender station = new Sender("N0HIS-8");
        api.store(
                station.definition(0, "PARM.=1+1,a;@b,\"q\",,,-Door"),
                station.definition(0, "UNIT.°C"),
                station.definition(0, "EQNS.0,.1,-273.2"),
                station.line(0, "T#1,2375,,3,4,5,10000001"));
        Api.Answer answer = api.get(station.path("/telemetry?format=csv"));
        List<CSVRecord> rows =
                CSVFormat.RFC4180.parse(new StringReader(answer.body())).getRecords();

        assertThat(answer.header("Content-Disposition")).isEqualTo("attachment; filename=\"N0HIS-8.csv\"");
        assertThat(rows.get(0).toList())
                .startsWith("\uFEFFtime", "sequence", "'=1+1 (°C)", "a;'@b", "\"q\"", "A4", "A5", "'-Door", "B2");
        assertThat(rows.get(1).toList())
                .startsWith(
                        "2025-03-01T10:00:00Z", "1", "-35.7", "", "3", "4", "5", "1", "0", "0", "0", "0", "0", "0", "1")
                .hasSameSizeAs(rows.get(0).toList());
    }

    @Test
    void clientsThatHangUpInADownloadHoldNothing() throws IOException {
        Sender station = new Sender("N0HIS-9");
        api.store(station.steady(20_000));
        for (int i = 0; i < 30; i++) {
            try (Socket socket = api.anonymous().open("GET", station.path("/telemetry?format=csv"), 0)) {
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .isEqualTo("HTTP/1.1 200");
            }
        }
        assertThat(api.anonymous()
                        .get(station.path("/telemetry?format=csv&limit=5"))
                        .body()
                        .lines())
                .hasSize(20_001);
    }
}
