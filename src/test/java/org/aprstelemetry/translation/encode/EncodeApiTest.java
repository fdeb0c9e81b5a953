package org.aprstelemetry.translation.encode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class EncodeApiTest {
    private final Api api = TestService.shared().anonymous();

    @Test
    void writesAPacketThatDecodesToWhatWasAsked() {
        JsonNode answer = api.json("POST", "/encode", """
                {'source': 'N0ENC-1', 'path': ['WIDE2-1'], 'comment': 'up',
                 'position': {'format': 'mic-e', 'latitude': -33.912345, 'longitude': 1.5, 'symbol': '/O', 'dao': true, 'typeCode': '|3'},
                 'telemetry': {'sequence': 3, 'values': [4.0274, -35.7], 'equations': [[0, 0.001, 0], [0, 0.1, -273.2]]}}""").ok();
        JsonNode read =
                api.post("/decode", answer.get("packet").asString()).ok().at("/results/0");

        assertThat(answer.get("extension").asString()).isEqualTo("|!$M8;*|");
        assertThat(answer.at("/telemetry/values")).hasToString("[4.027,-35.7]");
        assertThat(read.at("/telemetry/raw")).hasToString("[4027,2375]");
        assertThat(read.at("/position/latitude").asDouble()).isCloseTo(-33.912345, within(2e-6));
        assertThat(read.get("comment").asString()).isEqualTo("up");
    }

    @Test
    void usesTheSourcesStoredEquations() {
        TestService.shared().store(new Sender("N0ENC-2").definition(0, "EQNS.0.5,-2,1"));
        assertThat(api.json("POST", "/encode", "{'source': 'n0enc-2', 'telemetry': {'sequence': 1, 'values': [31]}}")
                        .ok()
                        .at("/telemetry/raw"))
                .hasToString("[10]");
    }

    @Test
    void writesAClassicReport() {
        JsonNode answer = api.json(
                        "POST",
                        "/encode",
                        "{'source': 'N0ENC-3', 'telemetry': {'format': 'classic', 'sequence': 5, 'raw': [199, 0, 255, 73, 123], 'bits': '01101001'}}")
                .ok();

        assertThat(answer.get("packet").asString()).isEqualTo("N0ENC-3>APZ001:T#005,199,000,255,073,123,01101001");
        assertThat(answer.get("warnings")).isEmpty();
    }

    @Test
    void warnsOfWhatMayReadOtherwise() {
        assertThat(Api.each(
                        api.json(
                                        "POST",
                                        "/encode",
                                        "{'source': 'N0CALL', 'position': {'latitude': 1, 'longitude': 1, 'symbol': '/_'}, 'telemetry': {'sequence': 5, 'values': [4.2]}}")
                                .ok()
                                .get("warnings"),
                        "/code"))
                .containsExactly("no-equation", "weather-symbol");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            {} => telemetry is missing
            {'telemetry': {'sequence': 8281, 'raw': [0]}} => telemetry.sequence is 8281
            {'telemetry': {'sequence': 1.5, 'raw': [0]}} => telemetry.sequence is 1.5
            {'telemetry': {'sequence': 99999999999, 'raw': [0]}} => telemetry.sequence
            {'telemetry': {'sequence': 1, 'raw': [3.7]}} => telemetry.raw[0] is 3.7
            {'telemetry': {'sequence': 1, 'raw': [1, null]}} => telemetry.raw[1] is missing
            {'telemetry': {'sequence': 1, 'raw': [1e999999999]}} => telemetry.raw[0]
            {'telemetry': {'sequence': 1, 'raw': [-1]}} => telemetry.raw[0] is -1
            {'telemetry': {'sequence': 1, 'raw': [1], 'bits': '10000000'}} => telemetry.bits
            {'telemetry': {'sequence': 1, 'values': [9.5], 'equations': [[0, 0.001, 0]]}} => it must be from 0 to 8.28
            {'telemetry': {'sequence': 1, 'values': [1], 'equations': [null]}} => telemetry.equations[0] is missing
            {'telemetry': {'sequence': 1, 'rwa': [1]}} => telemetry.rwa is not a field
            {'position': {'latitude': 1, 'longitude': 2}} => source is missing
            {'source': 'N0CALL', 'position': {'latitude': 91, 'longitude': 2}} => position.latitude is 91.0
            {'source': 'N0CALL', 'path': [null], 'position': {'latitude': 1, 'longitude': 2}} => path[0] is missing
            {'source': 'N0CALL', 'position': {'format': 'nmea2', 'latitude': 1, 'longitude': 2}} => position.format
            {'source': 'N0CALL', 'position': {'latitude': 1, 'longitude': 2}, 'comment': 'see |ss11|'} => comment is
            {'telemetry': => not valid JSON
            null => body
            """)
    void refusalNamesTheField(String request, String detail) {
        assertThat(api.json("POST", "/encode", request).problem(400)).contains(detail);
    }

    @Test
    void designsTheFourMessages() {
        JsonNode design = api.json("POST", "/encode/definitions", """
                {'station': 'N0ENC-4', 'project': 'Flight', 'bits': [{'name': 'GPS', 'label': 'lock'}, {'name': 'Door', 'sense': 0}],
                 'channels': [{'name': 'Battery', 'unit': 'V', 'min': 0, 'max': 8.28}, {'name': 'Outside', 'equation': [0, 0.1, -273.2]}]}""").ok();

        assertThat(Api.each(design.get("packets"), ""))
                .map(packet -> packet.replace("N0ENC-4>APZ001::N0ENC-4  :", ""))
                .containsExactly(
                        "PARM.Battery,Outside,,,,GPS,Door",
                        "UNIT.V,,,,,lock",
                        "EQNS.0,.001,0,0,.1,-273.2",
                        "BITS.10111111,Flight");
        assertThat(design.get("resolution")).hasToString("[0.001,0.1]");
    }

    @Test
    void fiveAwkwardRangesFitOneMessage() {
        String channels = String.join(",", Collections.nCopies(5, "{'min': -55.123, 'max': 125.456}"));
        JsonNode design = api.json(
                        "POST", "/encode/definitions", "{'station': 'N0ENC-5', 'channels': [" + channels + "]}")
                .ok();

        assertThat(design.at("/packets/2").asString().replaceFirst(".*:", ""))
                .startsWith("EQNS.")
                .hasSizeLessThanOrEqualTo(67);
        assertThat(design.at("/ranges/4/0").asDouble()).isLessThanOrEqualTo(-55.123);
        assertThat(design.at("/ranges/4/1").asDouble()).isGreaterThanOrEqualTo(125.456);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            [] => channels is
            [{'min': 2, 'max': 2}] => channels[0].max is 2
            [{'name': 'a,b', 'min': 0, 'max': 1}] => channels[0].name
            [{'name': 'A name that is far too long to travel in one message even when on its own', 'min': 0, 'max': 1}] => at most 67
            """)
    void designRefusalNamesTheField(String channels, String detail) {
        assertThat(api.json("POST", "/encode/definitions", "{'station': 'N0CALL', 'channels': " + channels + "}")
                        .problem(400))
                .contains(detail);
    }
}
