package org.aprstelemetry.translation.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Packets and log lines as firmware and programs really write them. */
class FieldReportsTest {
    private static final String PACKET = "N0CALL-11>APZ001,WIDE2-1:!4530.00N/01215.00EO up|!$M8|";

    private final Api api = TestService.shared();

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            APZ001:@4530.00N/01215.00E#Hill => /position/latitude => 45.5
            APZ001:=011000z4530.00N/01215.00E#Hill => /timestamp => "011000z"
            APZ001:;SITE     *4530.00N/01215.00E#Hill => /warnings/0/code => "invalid-timestamp"
            APZ001:!4530.00N/01215.00E_090/002t060h085b10100 => /weather/pressureHpa => 1010.0
            APZ001:!4530.00N/01215.00E_090/002t060p1234h85 => /weather/humidityPercent => 85.0
            APZ001:!4530.00N/01215.00E_090/002t060X12.5F+012h50 => /weather/humidityPercent => 50.0
            APZ001:!4530.00N/01215.00E_090/002t060V12 up => /comment => "V12 up"
            APZ001:>100000h v0.3 => /timestamp => "100000h"
            APZ001:>100000hours => /status => "100000hours"
            APZ001:@100000!4530.00N/01215.00EO => /timestamp => "100000h"
            APZ001:!4530.00N/01215.00E_.../...c090s010g015s002 => /weather/windSpeedKmh => 16.1
            APZ001:!4530.00N/01215.00E_090/010g015t030s002 => /weather/snowLast24HoursMm => 50.8
            TUSP00:`(+Nl!L>/`on the road "5t}_% => /position/altitudeM => 184.0
            TUSP00:`(+Nl!L>/`see {map} => /comment => "see {map}"
            TUSP00:`(+Nl!L>/`{"m":"a"} => /position/altitudeM => §§
            TUSP00:`(+Nl!L>/]hi<0xff><0xff> => /comment => "hi"
            TUSP00:`(+Nl!L>/'hi|!$M8|;7 => /position/typeCode => ";7"
            TUSP00:`(+Nl!L>/'0A0B0C0DFF hi => /telemetry/raw => [10,11,12,13,255]
            TUSP00:`(+Nl!L>/`0A0B => /telemetry/raw => [10,null,11]
            TUSP00:`(+Nl!L>/<0x1d>ABCDE => /telemetry/raw => [65,66,67,68,69]
            APZ001:)ZONE!4530.00N\\01215.00El010/320 => /comment => "010/320"
            APZ001:T#0FF,1,2 => /telemetry/raw => [1,2]
            APZ001:T#001,1,2,3,4,5,101 => /telemetry/bits => "10100000"
            APZ001:T#001,1,2,3,4,5,1,-7.5,00000011up => /telemetry/bits => "00000011"
            APZ001::N0CALL-2 :smile :-{ => /message/text => "smile :-{"
            APZ001::N0CALL___:UNIT.V => /station => "N0CALL"
            APZ001:!4530.00N/01215.00EO|!$<0x91>8| => /warnings/0/code => "telemetry-out-of-range"
            """)
    void oddPacket(String packet, String field, String expected) {
        assertThat(last("N0CALL>" + packet).at(field)).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# 1740823200  Sat Mar 01 10:00:00 UTC 2025\nIGATE RF->NET(T):%s\n# 1740823201\nREJECT: from RF->NET, it said: no",
                "01/Mar/2025 10:00:00,Port1,%s",
                "Mar  1 10:00:00 pi direwolf[6]: [0.3] %s\nMar  1 10:00:00 pi direwolf[6]: Position, Balloon",
                "2025-03-01 10:00:00 RX %s",
                "INFO [2025-03-01 11:00:00 +01:00] heard: '%s'",
                "10:00:00.000 -> <<0xff><0x01>%s",
                "{\"rx\": {\"time\": 1740823200, \"rssi\": -90}, \"frame\": \"%s\\r\\n\"}",
                "[{\"datetime\": \"2025-03-01T09:00:00Z\", \"time_received\": \"2025-03-01T10:00:00Z\", \"raw\": \"%s\"}]",
                "2025-03-01 10:00:00 UTC: %s [Packet was truncated on the way]",
                "2025-03-01 10:00:00 AFSK1200: fm N0CALL-11 to APZ001-0 via WIDE2-1 UI  pid=F0\n!4530.00N/01215.00EO up|!$M8|",
                "ax0: fm N0CALL-11 to APZ001 via WIDE2-1 ctl UI^ pid=F0(Text) len 29 10:00:00\n0000  !4530.00N/01215.00EO u\n0040  p|!$M8|",
                "1:Fm N0CALL-11 To APZ001 Via WIDE2-1 <UI R Pid=F0 Len=29> [10:00:00R] [+++]\n!4530.00N/01215.00EO up|!$M8|\n1:Fm A To B <RR R R1>\n"
            })
    void logLine(String log) {
        JsonNode result = last(log.formatted(PACKET));

        assertThat(result.get("raw").asString()).isEqualTo(PACKET);
        assertThat(result.path("receivedAt").asString("")).isEqualTo("2025-03-01T10:00:00Z");
    }

    @Test
    void eachPacketOfAJsonListKeepsItsOwnTime() {
        String list =
                "{'packets': [{'receivedAt': '%s', 'raw': 'A>B:>1'}, {'raw': 'A>B:>2', 'receivedAt': '%s'}, 'A>B:>3']}"
                        .replace('\'', '"')
                        .formatted(Sender.time(0), Sender.time(60));

        assertThat(Api.each(api.post("/decode", list).ok().get("results"), "/receivedAt"))
                .containsExactly(Sender.time(0), Sender.time(60), "");
    }

    @Test
    void whatOnlyLooksLikeAVerdictOrAnExportIsKept() {
        assertThat(last("2025-03-01 10:00:00 UTC: A>B:>Up [Todd's weather station]")
                        .get("status")
                        .asString())
                .endsWith("station]");
        assertThat(last("time,sequence,packet\n2025-03-01 10:00,1,A>B:>Up")
                        .get("status")
                        .asString())
                .isEqualTo("Up");
    }

    @Test
    void textBeforeAPacketGetsAWarningButAMangledSourceIsNoText() {
        assertThat(last("heard " + PACKET).at("/warnings/0/code").asString()).isEqualTo("text-before-packet");
        assertThat(last("N0C@LL-11>APZ001:>Up").at("/error/code").asString()).isEqualTo("invalid-header");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            GIF89a => a picture
            <?xml version="1.0"?> => GPX or KML
            aprs-telemetry backup 2 => --aprs.restore
            """)
    void otherFileIsNamed(String first, String what) {
        JsonNode errors = api.post("/packets", first + "\nmore>of: it\n").ok().get("errors");

        assertThat(Api.each(errors, "/message")).singleElement().asString().contains(what);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            'raw': [-14.5, -3, 101325] => T#008,-14.5,-3,101325
            'values': [12.64, 0.001] => T#008,12.64,0.001
            'values': [-1.26, 900], 'equations': [[0, 0.1, 0], [0, 0.01, 0]] => T#008,-13,90000
            """)
    void reportIsEncodedWithAnyNumbers(String channels, String report) {
        JsonNode answer = api.json(
                        "POST", "/encode", "{'telemetry': {'format': 'classic', 'sequence': 8, " + channels + "}}")
                .ok();

        assertThat(answer.get("packet").asString()).endsWith(":" + report);
        assertThat(Api.each(answer.get("warnings"), "/code")).containsExactly("no-source", "beyond-classic-range");
    }

    @Test
    void misspeltParameterIsNamedInAWarning() {
        assertThat(Stream.of(
                        api.post("/decode?timeZone=UTC", PACKET),
                        api.with("Accept", "application/x-ndjson").post("/decode?timeZone=UTC", PACKET),
                        api.post("/packets?timeZone=UTC", "N0FLD>APZ001:>Up")))
                .allSatisfy(answer -> assertThat(
                                answer.ok().at("/warnings/0/message").asString())
                        .startsWith("timeZone ")
                        .contains("timezone"));
    }

    private JsonNode last(String log) {
        JsonNode results = api.post("/decode?date=2025-03-01", log).ok().get("results");
        return results.get(results.size() - 1);
    }
}
