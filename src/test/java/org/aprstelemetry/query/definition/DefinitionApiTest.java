package org.aprstelemetry.query.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DefinitionApiTest {
    private final Api api = TestService.shared();

    @Test
    void sampleIsScaledByTheVersionOfItsTimeOrElseTheFirstAfter() {
        Sender station = new Sender("N0DEF-1");
        api.store(
                station.sample(0, 1, 10),
                station.definition(30, "EQNS.0,2,0"),
                station.sample(60, 2, 10),
                station.definition(90, "EQNS.0,3,0"),
                station.sample(120, 3, 10));
        JsonNode page = api.get(station.path("/telemetry")).ok();

        assertThat(Api.each(page.get("samples"), "/values")).containsExactly("[20]", "[20]", "[30]");
        assertThat(page.get("definitions"))
                .hasToString(
                        "{\"equations\":[[0,3,0]],\"earlier\":[{\"until\":\"2025-03-01T10:01:30Z\",\"equations\":[[0,2,0]]}]}");
        assertThat(Api.each(
                        api.get(station.path("/telemetry?definitions=latest"))
                                .ok()
                                .get("samples"),
                        "/values"))
                .containsOnly("[30]");
    }

    @Test
    void repeatMakesNoVersionUntilAnotherComesBetween() {
        Sender station = new Sender("N0DEF-2");
        api.store(station.definition(600, "UNIT.V"));
        api.store(station.definition(0, "UNIT.V{1"), Sender.time(900) + " N0OPS>APZ001::n0def-2  :UNIT.V");
        assertThat(Api.each(api.get(station.path("/definitions")).ok().get("versions"), "/since"))
                .containsExactly(Sender.time(0));

        api.store(station.definition(700, "UNIT.mV"));
        assertThat(api.get(station.path("/definitions"))
                        .ok()
                        .get("versions")
                        .valueStream()
                        .map(version -> version.get("sender").asString() + version.get("units")))
                .containsExactly("N0DEF-2[\"V\"]", "N0DEF-2[\"mV\"]", "N0OPS[\"V\"]");
    }

    @Test
    void thousandsOfVersionsStillScaleEachPage() {
        Sender station = new Sender("N0DEF-6");
        api.store(IntStream.range(0, 3000)
                .boxed()
                .flatMap(
                        i -> Stream.of(station.definition(60L * i, "EQNS.0,0," + i), station.sample(60L * i + 1, i, 1)))
                .toList());

        assertThat(Api.each(
                        api.get(station.path("/telemetry?limit=2&from=" + Sender.time(600)))
                                .ok()
                                .get("samples"),
                        "/values"))
                .containsExactly("[10]", "[11]");
        assertThat(api.get(station.path("")).ok().at("/telemetry/values")).hasToString("[2999]");
        assertThat(api.get(station.path("/definitions")).ok().get("versions")).hasSize(1000);
    }

    @Test
    void operatorsDefinitionsWinUntilDeleted() {
        Sender station = new Sender("N0DEF-3");
        api.json("PUT", station.path("/definitions"), "{'equations': [[0, 0.5, 0]]}")
                .ok();
        api.store(station.definition(0, "EQNS.0,2,0"), station.definition(0, "UNIT.V"), station.sample(0, 1, 10));

        assertThat(api.get(station.path("")).ok().get("telemetry").toString())
                .contains("\"values\":[5]", "\"units\":[\"V\"]");
        assertThat(api.get(station.path("/definitions")).ok().get("operator"))
                .hasToString("{\"equations\":[[0,0.5,0]]}");
        assertThat(api.delete(station.path("/definitions")).status()).isEqualTo(204);
        assertThat(Api.each(api.samples(station.name()), "/values")).containsExactly("[20]");
    }

    @Test
    void flagsNameTheBitsThatMatchTheirSense() {
        Sender station = new Sender("N0DEF-4");
        api.store(
                station.definition(0, "PARM.,,,,,GPS,Door,Heater"),
                station.definition(0, "BITS.10111111,Hut"),
                station.line(0, "T#1,1,2,3,4,5,10000000"));
        assertThat(Api.each(api.samples(station.name()), "/flags")).containsExactly("[\"GPS\",\"Door\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            {} => names, units, equations, bitSense, project or channels
            {'name': ['Battery']} => name is not a field
            {'names': ['a', 'two\\nlines']} => names[1] is
            {'units': ['a\\u0000']} => units[0]
            {'equations': [[0, 1]]} => equations[0] is [0, 1]
            {'equations': [[0, 1e30, 0]]} => equations[0][1]
            {'bitSense': '1012'} => bitSense is
            """)
    void refusalNamesTheField(String body, String detail) {
        assertThat(api.json("PUT", "/stations/N0DEF-5/definitions", body).problem(400))
                .contains(detail);
    }
}
