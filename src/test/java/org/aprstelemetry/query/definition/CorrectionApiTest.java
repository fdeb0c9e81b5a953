package org.aprstelemetry.query.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CorrectionApiTest {

    private final Api api = TestService.shared();

    private JsonNode correct(Sender station, String fields) {
        return api.json("POST", station.path("/corrections"), "{" + fields + "}")
                .ok();
    }

    private List<String> values(Sender station, String key) {
        return api.get(station.path("/readings"))
                .ok()
                .get("rows")
                .valueStream()
                .map(row -> row.get("values").path(key).asString(""))
                .toList();
    }

    private Sender repeater(String name) {
        Sender station = new Sender(name);
        api.store(
                station.definition(0, "EQNS.0,0.1,0,0,0.5,-40"),
                station.sample(0, 1, 124, 120),
                station.sample(600, 2, 800, 120),
                station.sample(1200, 3, 124, 120));
        return station;
    }

    @Test
    void newestEquationWinsWithinItsRangeUntilItIsUndone() {
        Sender station = repeater("N0COR-1");
        correct(station, "'channel': 'a1', 'equation': [0, 0.1, 0.2], 'from': '" + Sender.time(600) + "'");
        JsonNode newest = correct(station, "'channel': 'a1', 'equation': [0, 1, 0], 'to': '" + Sender.time(600) + "'");

        assertThat(values(station, "a1")).containsExactly("124", "800", "12.6");
        assertThat(values(station, "a2")).containsOnly("20");
        JsonNode page = api.get(station.path("/telemetry?definitions=latest")).ok();
        assertThat(Api.each(page.get("samples"), "/values/0")).containsExactly("124", "800", "12.6");
        assertThat(page.at("/definitions/equations/0")).hasToString("[0,0.1,0.2]");
        assertThat(api.get(station.path("/definitions")).ok().at("/equations/0"))
                .hasToString("[0,0.1,0]");

        String path = station.path("/corrections/" + newest.get("id"));
        assertThat(api.anonymous().delete(path).status()).isEqualTo(401);
        assertThat(api.delete(path.replace("N0COR-1", "N0COR-0")).status()).isEqualTo(404);
        assertThat(api.delete(path).status()).isEqualTo(204);
        assertThat(values(station, "a1")).containsExactly("12.4", "80.2", "12.6");
        assertThat(api.delete(path).problem(404)).contains("no correction");
    }

    @Test
    void decodeAndEncodeUseWhatIsInForce() {
        Sender station = repeater("N0COR-2");
        correct(
                station,
                "'channel': 'a1', 'equation': [0, 0.2, 0], 'from': '" + Sender.time(600)
                        + "', 'to': '2150-01-01T00:00:00Z'");
        correct(station, "'channel': 'a2', 'exclude': true, 'below': 0");

        JsonNode results = api.post("/decode", station.sample(0, 1, 100, 10) + "\n" + station.packet("T#002,100,100"))
                .ok()
                .get("results");
        assertThat(Api.each(results, "/telemetry/values")).containsExactly("[10,null]", "[20,10]");
        String request = "{'source': 'N0COR-2', 'telemetry': {'sequence': 1, 'values': [20]%s}}";
        assertThat(api.json("POST", "/encode", request.formatted(""))
                        .ok()
                        .at("/telemetry/raw/0")
                        .asInt())
                .isEqualTo(100);
        assertThat(api.json("POST", "/encode", request.formatted(", 'equations': [[0, 1, 0]]"))
                        .ok()
                        .at("/telemetry/raw/0")
                        .asInt())
                .isEqualTo(20);
    }

    @Test
    void weatherAndTextAreCorrectedInEventsAndLatestValues() throws Exception {
        Sender station = new Sender("N0COR-3");
        correct(station, "'channel': 'weather.temperatureC', 'equation': [0, 1, -1.5]");
        correct(station, "'channel': 'weather.windDirectionDeg', 'equation': [0, 1, 20]");
        correct(station, "'channel': 'weather.windGustKmh', 'exclude': true");
        correct(station, "'channel': 'text.voltageV', 'equation': [0, 2, 0]");
        String report = station.packet("!4530.00N/01215.00E_350/005g009t050 6.3V");
        List<JsonNode> answers = new ArrayList<>();
        try (EventStream stream = new EventStream(api, "?stations=N0COR-3")) {
            api.store(report);
            answers.add(stream.next("position"));
        }
        answers.add(api.get(station.path("")).ok());
        answers.add(api.post("/decode", report).ok().at("/results/0"));

        assertThat(Api.each(answers, "/weather"))
                .containsOnly("{\"windDirectionDeg\":10.0,\"windSpeedKmh\":8.0,\"temperatureC\":8.5}");
        assertThat(Api.each(answers, "/readings/voltageV")).containsOnly("12.6");
        assertThat(Api.each(answers.get(1).get("latest"), "/value")).containsExactly("8.5", "8", "10", "12.6");
    }

    @Test
    void spareTrackerBorrowsDefinitionsButNoCorrections() {
        Sender station = repeater("N0COR-4");
        Sender spare = new Sender("N0COR-5");
        api.store(spare.sample(1800, 1, 130, 120));
        correct(station, "'channel': 'a1', 'exclude': true");
        correct(spare, "'channel': 'a2', 'exclude': true");

        assertThat(Api.each(
                        api.get(station.path("/readings?with=N0COR-5&from=" + Sender.time(1200)))
                                .ok()
                                .get("rows"),
                        "/values"))
                .containsExactly("{\"a2\":20}", "{\"a1\":13}");
    }

    @Test
    void listKeepsANoteAsTextAndGoesWithItsStation() {
        Sender station = repeater("N0COR-6");
        correct(station, "'channel': 'a1', 'exclude': true, 'above': 20, 'note': '=SUM(A1), <b>'");

        assertThat(api.anonymous()
                        .get(station.path("/corrections"))
                        .ok()
                        .at("/corrections/0")
                        .propertyNames())
                .containsExactlyInAnyOrder("id", "channel", "exclude", "above", "note", "created");
        assertThat(api.get(station.path("/corrections?format=csv")).body())
                .contains(",a1,,,,,,true,20,,", ",\"'=SUM(A1), <b>\"");
        api.delete(station.path(""));
        assertThat(api.get(station.path("/corrections")).status()).isEqualTo(404);
    }

    @Test
    void stationHasALimitedNumber() {
        Sender station = repeater("N0COR-7");
        IntStream.range(0, 1000)
                .forEach(second -> correct(
                        station,
                        "'channel': 'a1', 'exclude': true, 'from': '%1$s', 'to': '%1$s'"
                                .formatted(Sender.time(second + 1))));

        assertThat(api.json("POST", station.path("/corrections"), "{'channel': 'a2', 'exclude': true}")
                        .problem(400))
                .contains("1000");
        assertThat(values(station, "a1")).containsExactly("12.4", "", "12.4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'exclude': true | channel
            'channel': 'a6', 'exclude': true | channel
            'channel': 'a1' | exclude
            'channel': 'a1', 'exclude': false | exclude
            'channel': 'a1', 'above': 3 | exclude
            'channel': 'a1', 'exclude': true, 'equation': [0, 1, 0] | exclude
            'channel': 'a1', 'equation': [0, 1, 0], 'below': 3 | below
            'channel': 'a1', 'equation': [1, 0] | equation
            'channel': 'b1', 'equation': [0, -1, 1] | equation
            'channel': 'a1', 'exclude': true, 'above': 3, 'below': 4 | below
            'channel': 'a1', 'exclude': true, 'above': 1e99 | above
            'channel': 'a1', 'exclude': true, 'from': '2025-03-02T00:00:00Z', 'to': '2025-03-01T00:00:00Z' | from
            'channel': 'a1', 'exclude': true, 'note': 'two\\nlines' | note
            """)
    void badCorrectionIsNamedAndChangesNothing(String fields, String field) {
        Sender station = repeater("N0COR-8");

        assertThat(api.json("POST", station.path("/corrections"), "{" + fields + "}")
                        .problem(400))
                .startsWith(field + " is ");
        assertThat(api.get(station.path("/corrections")).ok().get("corrections"))
                .isEmpty();
    }

    @Test
    void calibrationFitsOneOrTwoPairsAndStoresNothing() {
        Sender station = repeater("N0COR-9");
        String path = station.path("/calibration?channel=a1&");

        assertThat(api.get(path + "shown=12.4&actual=12.6").ok().get("equation"))
                .hasToString("[0,0.1,0.2]");
        JsonNode two = api.get(path + "shown=12.4,80&actual=12.6,46.4&from=" + Sender.time(600))
                .ok();
        assertThat(two.get("equation")).hasToString("[0,0.05,6.4]");
        assertThat(Api.each(two.get("readings"), "/after")).containsExactly("46.4", "12.6");
        assertThat(api.get(path + "shown=1,1&actual=2,3").problem(400)).startsWith("shown is");
        assertThat(api.get(path + "shown=1,2&actual=2").problem(400)).startsWith("actual is");
        assertThat(values(station, "a1")).containsExactly("12.4", "80", "12.4");

        api.store(station.definition(900, "EQNS.0,0.2,0"));
        assertThat(api.get(path + "shown=12.4&actual=12.6").problem(400))
                .contains("from is missing", Sender.time(900) + " or later");
        assertThat(api.get(station.path("/calibration?channel=weather.rainLastHourMm&shown=10&actual=12"))
                        .ok()
                        .get("equation"))
                .hasToString("[0,1.2,0]");
    }

    @Test
    void ownDefinitionOfOneChannelLeavesTheOthersToEveryVersionOnAir() {
        Sender station = repeater("N0COR-10");
        api.store(station.definition(900, "EQNS.0,0.1,0,0,0.5,-50"), station.definition(0, "PARM.Bat,Temp"));
        String path = station.path("/definitions");

        JsonNode set = api.json("PUT", path, "{'equations': [[0, 0.2, 0], null], 'names': [null, 'Outside']}")
                .ok();
        assertThat(set.get("operator")).hasToString("{\"names\":[null,\"Outside\"],\"equations\":[[0,0.2,0],null]}");
        assertThat(set.get("names")).hasToString("[\"Bat\",\"Outside\"]");
        assertThat(set.has("warnings")).isFalse();
        assertThat(values(station, "a1")).containsExactly("24.8", "160", "24.8");
        assertThat(values(station, "a2")).containsExactly("20", "20", "10");

        assertThat(api.json("PUT", path, "{'equations': [[0, 0.2, 0]]}")
                        .ok()
                        .at("/warnings/0/message")
                        .asString())
                .contains("leaves a2 unscaled");
        assertThat(values(station, "a2")).containsOnly("120");
    }

    @Test
    void exportedLogImportsToTheSameHistory() {
        Sender station = repeater("N0COR-11");
        api.store(station.line(1300, ">odd <0x1c> <0x3c>0x41> ä "), station.line(1400, "!broken"));
        api.post("/packets?date=2025-03-02", station.packet("/101500h4530.00N/01215.00EO" + Sender.block(9, 1)))
                .ok();
        api.store(station.packet("T#001,1"), station.packet("T#002,2"), station.packet("T#001,1"));
        String packets = api.get(station.path("/packets")).body();
        List<JsonNode> samples = api.samples(station.name());
        String log = api.get(station.path("/packets?format=log")).body();
        assertThat(log).contains("Z (estimated) N0COR", "Z (order only) N0COR");

        api.delete(station.path(""));
        api.post("/packets", log).ok();
        api.post("/packets", log).ok();

        assertThat(api.get(station.path("/packets")).body()).isEqualTo(packets);
        assertThat(api.samples(station.name())).isEqualTo(samples);
    }
}
