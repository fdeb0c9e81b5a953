package org.aprstelemetry.translation.encode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Objects, weather, statuses, and the frames of them all. */
class PacketKindsApiTest {

    private final Api api = TestService.shared();

    private Api.Answer encode(String fields) {
        return api.json(
                "POST",
                "/encode",
                "{'source': 'N0CALL-9', 'path': ['N0DIGI*', 'WIDE2-1'], "
                        + fields.replace("HERE", "'latitude': 45.5, 'longitude': 12.25") + "}");
    }

    private JsonNode decode(String line) {
        return api.post("/decode", line).ok().at("/results/0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            'position': {HERE}, 'timestamp': '011200z' => /011200z4530.00N/01215.00E/
            'position': {HERE}, 'timestamp': '120000h', 'object': {'name': 'A/B 1', 'killed': true}, 'comment': 'ۀ' => ;A/B 1    _120000h4530.00N/01215.00E/ۀ
            'position': {HERE}, 'weather': {'temperatureC': -20, 'humidityPercent': 100} => !4530.00N/01215.00E_.../...g...t-04h00
            'status': 'On the hill', 'timestamp': '011200z' => >011200zOn the hill
            'telemetry': {'format': 'classic', 'sequence': 123456, 'raw': [7]} => T#123456,007
            """)
    void packetAndItsFramesDecodeAlike(String fields, String information) {
        JsonNode encoded = encode(fields).ok();
        String kiss = encoded.get("kiss").asString();

        assertThat(encoded.get("packet").asString()).isEqualTo("N0CALL-9>APZ001,N0DIGI*,WIDE2-1:" + information);
        assertThat(List.of(
                        encoded.get("ax25").asString(),
                        kiss,
                        kiss.toUpperCase(Locale.ROOT).replaceAll("..", "0x$0, "),
                        kiss.replaceAll("..", "$0 ")))
                .allSatisfy(hex -> assertThat(decode(hex))
                        .isEqualTo(decode(encoded.get("packet").asString())));
    }

    @Test
    void objectAndWeatherWithoutATimeGetThePresent() {
        assertThat(decode(encode("'position': {HERE}, 'object': {'name': 'HILL'}")
                                .ok()
                                .get("packet")
                                .asString())
                        .get("timestamp")
                        .asString())
                .matches("\\d{6}z");
        JsonNode weather = encode("'weather': {'temperatureC': 21.3}").ok();
        assertThat(weather.get("packet").asString()).matches(".*:_\\d{8}c\\.{3}s\\.{3}g\\.{3}t070");
        assertThat(weather.get("weather")).hasToString("{\"temperatureC\":21.1}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"N0CALL-WX", "N0CALL-16", "N0LONGER", "n0call"})
    void addressThatAx25CannotCarryGivesNoFrame(String source) {
        assertThat(api.json("POST", "/encode", "{'source': '" + source + "', 'status': 'Up'}")
                        .ok()
                        .propertyNames())
                .containsExactly("packet", "warnings");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "deadbeef",
                "82 a0 b4 60 60 62 e0 9c 6",
                "c00082a0b4606062e09c608682989861c0",
                "82a0b4606062e09c60868298986103cc3e"
            })
    void hexThatIsNoFrameIsALinesError(String hex) {
        assertThat(decode(hex).at("/error/code").asString()).isEqualTo("invalid-frame");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            'status': 'Up', 'position': {HERE} => position
            'status': 'Up', 'timestamp': '120000h' => timestamp
            'status': '011200zUp' => status
            'object': {'name': 'HILL'} => position
            'object': {'name': 'TEN LETTER'}, 'position': {HERE} => object.name
            'object': {'name': 'HILL'}, 'position': {HERE, 'format': 'mic-e'} => position.format
            'weather': {} => weather
            'weather': {'temperatureC': 500} => weather.temperatureC
            'weather': {'humidityPercent': 0} => weather.humidityPercent
            'weather': {'temperatureC': 5}, 'position': {HERE, 'symbol': '/O'} => position.symbol
            'weather': {'windSpeedKmh': 5}, 'position': {HERE, 'format': 'compressed'} => weather.windDirectionDeg
            'weather': {'temperatureC': 5}, 'comment': 'h50' => comment
            'weather': {'temperatureC': 5}, 'timestamp': '011200z' => timestamp
            'position': {HERE, 'timestamp': '011200z'}, 'timestamp': '021200z' => timestamp
            """)
    void whatWouldNotReadBackIsRefused(String fields, String field) {
        assertThat(encode(fields).problem(400)).startsWith(field + " is ");
    }
}
