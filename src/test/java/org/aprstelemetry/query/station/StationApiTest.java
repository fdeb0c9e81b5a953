package org.aprstelemetry.query.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class StationApiTest {
    private static final Api API = TestService.shared();

    @BeforeAll
    static void store() {
        API.store(
                new Sender("N0MAP-1").line(0, Sender.position(-70, 179)),
                new Sender("N0MAP-2").line(60, Sender.position(-70, -179) + Sender.block(1, 10)),
                new Sender("N0MAP-3").line(120, Sender.position(-70, 100)),
                new Sender("N0MAP-4").line(180, "!0000.00N/00000.00E>"),
                new Sender("N0MAP-2").definition(0, "EQNS.0,2,0"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            limit=9 => 1 2 3 4
            bbox=90,-71,180,-69 => 1 3
            bbox=170,-71,-170,-69 => 1 2
            bbox=170,-71,190,-69 => 1 2
            bbox=-250,-90,250,90 => 1 2 3
            from=2025-03-01T10:02:00Z => 3 4
            hasTelemetry=true => 2
            hasTelemetry=false => 1 3 4
            stations=n0map-3,*-1 => 1 3
            stations=N0MAP_1,N0%25 => ''
            kinds=balloon,boat => 1 2 3
            kinds=vehicle => ''
            near=-70,-179.5 => 2 1 3
            """)
    void filters(String query, String expected) {
        assertThat(String.join(
                                " ",
                                Api.each(
                                        API.get("/stations?q=n0map-&" + query)
                                                .ok()
                                                .get("stations"),
                                        "/station"))
                        .replace("N0MAP-", ""))
                .isEqualTo(expected);
    }

    @Test
    void latestHasEachVisibleChannelWithItsOwnTime() {
        Sender station = new Sender("N0LATE-1");
        API.store(
                station.definition(0, "EQNS.0,.5,0"),
                station.line(0, "!4530.00N/01215.00E_.../...g...t060P010"),
                station.line(60, "T#001,7,8"),
                station.line(120, ">Mast 12.5V"));
        API.json(
                        "PUT",
                        station.path("/definitions"),
                        "{'channels': {'a2': {'hidden': true}, 'weather.temperatureC': {'name': 'Roof'}}}")
                .ok();
        JsonNode summary = API.get(station.path("")).ok();
        JsonNode latest = summary.get("latest");

        assertThat(Api.each(latest, "/name")).containsExactly("A1", "Roof", "Rain today", "Voltage");
        assertThat(Api.each(latest, "/value")).containsExactly("3.5", "15.6", "2.54", "12.5");
        assertThat(Api.each(latest, "/time"))
                .containsExactly(Sender.time(60), Sender.time(0), Sender.time(0), Sender.time(120));
        assertThat(summary.get("weatherTime").asString()).isEqualTo(Sender.time(0));
        assertThat(summary.get("statusTime").asString()).isEqualTo(Sender.time(120));
        assertThat(API.get("/stations?q=N0LATE-1&latest=true").ok().at("/stations/0/latest"))
                .isEqualTo(latest);
        assertThat(API.get("/stations?q=N0LATE-1").ok().at("/stations/0").has("latest"))
                .isFalse();
        assertThat(Api.each(API.get("/channels").ok().get("channels"), "/key")).containsAll(Api.each(latest, "/key"));
    }

    @Test
    void nearestFirstPagesAndGivesTheDistance() {
        String query = "/stations?q=N0MAP&near=-70,180&limit=1";
        JsonNode first = API.get(query).ok();
        String cursor = "&cursor=" + first.get("next").asString();

        assertThat(first.at("/stations/0/station").asString()).isEqualTo("N0MAP-1");
        assertThat(first.at("/stations/0/distanceKm").asDouble()).isBetween(38.0, 38.1);
        assertThat(API.get(query + cursor).ok().at("/stations/0/station").asString())
                .isEqualTo("N0MAP-2");
        assertThat(API.get("/stations?near=1,1" + cursor).problem(400)).startsWith("cursor is");
        assertThat(List.of("91,0", "1", "a,b", "1,2,3"))
                .allSatisfy(near -> assertThat(API.get("/stations?near=" + near).problem(400))
                        .contains("near is", "latitude,longitude"));
    }

    @Test
    void summaryTellsOfTheEquipmentAndOfTheLastPacketsWay() {
        String beacon = ":;N0SUM-8  *111111z4530.00NS01215.00E#PHG5132145.600MHz T088";
        API.store(
                Sender.time(0) + " N0OWNER>APDW17,qAR,N0FIRST" + beacon,
                Sender.time(600) + " N0OWNER>APRS,WIDE1*,qAR,N0LAST" + beacon);
        JsonNode summary = API.get("/stations/N0SUM-8").ok();

        assertThat(Stream.of(
                                "/owner",
                                "/kind",
                                "/destination",
                                "/path/2",
                                "/device/model",
                                "/antenna/powerW",
                                "/frequency/toneHz")
                        .map(field -> summary.at(field).asString()))
                .containsExactly("N0OWNER", "infrastructure", "APRS", "N0LAST", "Dire Wolf", "25", "88.5");
        assertThat(API.get("/stations?q=N0SUM-8&kinds=infrastructure").ok().get("stations"))
                .hasSize(1);
    }

    @Test
    void everySymbolHasAnIconOfTheFont() {
        String font = API.get("//webjars/mdi__font/7.4.47/css/materialdesignicons.min.css")
                .body();

        assertThat(Api.each(API.get("/symbols").ok().get("symbols"), "/icon"))
                .hasSize(2 * 94)
                .allMatch(icon -> font.contains(".mdi-" + icon + "::before"));
    }

    @Test
    void prefixIsNoPattern() {
        assertThat(List.of("N0MA_", "N0M%25", "%00", "!"))
                .allSatisfy(prefix -> assertThat(
                                API.get("/stations?q=" + prefix).ok().get("stations"))
                        .isEmpty());
    }

    @Test
    void geoJsonPagesThroughThoseWithAPosition() {
        Api.Answer answer = API.get("/stations?q=N0MAP&format=geojson&limit=2");
        JsonNode first = answer.ok();
        JsonNode second = API.get("/stations?q=N0MAP&format=geojson&limit=2&cursor="
                        + first.get("next").asString())
                .ok();

        assertThat(answer.header("Content-Type")).isEqualTo("application/geo+json");
        assertThat(Api.each(first.get("features"), "/geometry/coordinates"))
                .containsExactly("[179.0,-70.0]", "[-179.0,-70.0]");
        assertThat(first.at("/features/1/properties/telemetry/values")).hasToString("[20]");
        assertThat(Api.each(second.get("features"), "/id")).containsExactly("N0MAP-3");
        assertThat(second.has("next")).isFalse();
    }

    @Test
    void summaryHasTheLatestOfEachKind() {
        Sender station = new Sender("N0SUM-1");
        API.store(
                station.line(60, ">new"),
                station.line(70, "_03011200c090s000g000t050"),
                station.line(80, Sender.position(1, 2) + "here"),
                station.line(90, "!0000.00N/00000.00E>lost"));
        API.store(station.line(0, ">old"), station.line(10, Sender.position(3, 4)));
        JsonNode summary = API.get("/stations/n0sum-1").ok();

        assertThat(Stream.of(
                                "/station",
                                "/lastHeard",
                                "/status",
                                "/weather/temperatureC",
                                "/position/latitude",
                                "/comment")
                        .map(field -> summary.at(field).asString()))
                .containsExactly("N0SUM-1", Sender.time(90), "new", "10.0", "1.0", "here");
    }

    @Test
    void latePacketNeverMovesTheStationBack() {
        Sender counted = new Sender("N0SUM-2");
        Sender stamped = new Sender("N0SUM-3");
        Sender copied = new Sender("N0SUM-4");
        Stream.of(
                        counted.line(0, Sender.position(1, 1) + Sender.block(21, 1)),
                        counted.line(120, Sender.position(3, 1) + Sender.block(23, 1)),
                        counted.line(130, Sender.position(2, 1) + Sender.block(22, 1)),
                        stamped.line(0, "/100000h0300.00N/00100.00E>"),
                        stamped.line(60, "/095900h0200.00N/00100.00E>"),
                        copied.line(-60, Sender.position(2, 1)),
                        copied.line(0, Sender.position(3, 1)),
                        copied.line(60, Sender.position(2, 1)))
                .forEach(API::store);

        assertThat(List.of(counted, stamped, copied))
                .map(station ->
                        API.get(station.path("")).ok().at("/position/latitude").asDouble())
                .containsOnly(3.0);
    }

    @Test
    void itemIsRevivedByItsOldReportButNotByALateCopy() {
        Sender sender = new Sender("N0SUM-6");
        String alive = ")FIRST AID!4530.00N/01215.00E+";
        API.store(sender.line(0, alive), sender.line(300, alive.replace('!', '_')), sender.line(320, alive));
        assertThat(API.get("/stations?q=FIRST").ok().get("stations")).isEmpty();

        API.store(sender.line(600, alive));
        assertThat(API.get("/stations?q=FIRST").ok().get("stations")).hasSize(1);
    }

    @Test
    void withoutTimesAStationCanComeHomeAgain() {
        Sender car = new Sender("N0SUM-7");
        API.store(IntStream.rangeClosed(0, 20)
                .mapToObj(i -> car.packet(Sender.position(1 + i % 20, 1)))
                .toList());
        assertThat(API.get(car.path("")).ok().at("/position/latitude").asDouble())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"I/O 1", "50%;a\\b", "a//b?#", "Kylä+1", "../x"})
    void objectOfAnyNameIsAStationUntilKilled(String name) {
        Sender sender = new Sender("N0SUM-5");
        Sender object = new Sender(name);
        String padded = name + " ".repeat(9 - name.getBytes(UTF_8).length);
        API.store(sender.line(0, ";" + padded + "*011000z4530.00N/01215.00EO"));
        assertThat(Api.each(API.get("/stations?q=" + Api.encoded(name)).ok().get("stations"), "/station"))
                .containsExactly(name);
        assertThat(API.get(object.path("/packets")).ok().get("packets")).hasSize(1);

        API.store(sender.line(60, ";" + padded + "_011001z4530.00N/01215.00EO"));
        assertThat(API.get("/stations?q=" + Api.encoded(name)).ok().get("stations"))
                .isEmpty();
        assertThat(API.get(object.path("")).ok().get("killed").asBoolean()).isTrue();

        API.store(sender.line(120, ";" + padded + "*011002z4530.00N/01215.00EO"));
        assertThat(API.get("/stations?q=" + Api.encoded(name)).ok().get("stations"))
                .hasSize(1);
    }
}
