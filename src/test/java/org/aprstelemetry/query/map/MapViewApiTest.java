package org.aprstelemetry.query.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class MapViewApiTest {

    private final Api api = TestService.shared();

    @Test
    void beaconThatOnlyRepeatsStaysForAsLongAsItIsHeard() {
        Sender digipeater = new Sender("N0VW-1");
        api.store(IntStream.rangeClosed(0, 30)
                .mapToObj(i -> digipeater.line(600L * i, "!4530.00N/01215.00E#"))
                .toList());

        assertThat(features("station", "stations=N0VW-1&last=11m&at=" + Sender.time(17_000)))
                .singleElement()
                .satisfies(
                        marker -> assertThat(marker.at("/properties/lastHeard").asString())
                                .isEqualTo(Sender.time(16_800)));
        assertThat(features("station", "stations=N0VW-1&last=11m&at=" + Sender.time(18_700)))
                .isEmpty();
        assertThat(features("station", "stations=N0VW-1&at=" + Sender.time(-1))).isEmpty();
        assertThat(features("station", "stations=N0VW-1&last=7d")).isEmpty();
        assertThat(features("station", "stations=N0VW-1")).hasSize(1);
    }

    @Test
    void logImportsAgainWhereExpiredBeaconsHadOutlastedADeletion() {
        List<String> log = IntStream.range(0, 25)
                .boxed()
                .flatMap(station -> IntStream.range(0, 2)
                        .mapToObj(hour -> new Sender("N0VX" + station).line(3600L * hour, "!4530.00N/01215.00E#")))
                .toList();
        api.store(log);
        int later = api.post(
                        "/packets?import=later",
                        String.join(
                                "\n",
                                IntStream.range(0, 25)
                                        .mapToObj(station -> new Sender("N0VX" + station).line(9000, ">on"))
                                        .toList()))
                .ok()
                .get("import")
                .asInt();
        TestService.server().jdbc().execute("DELETE FROM reception WHERE station LIKE 'N0VX%' AND origin IS NULL");
        api.delete("/imports/" + later).ok();

        api.store(
                log.stream().filter(line -> line.startsWith(Sender.time(3600))).toList());

        assertThat(features("station", "stations=N0VX*&last=1m&at=" + Sender.time(3600)))
                .hasSize(25);
    }

    @Test
    void markerHasItsMotionAndIsFilteredByWhatItWasThen() {
        Sender station = new Sender("N0VW-2");
        api.store(
                station.line(0, "!4530.00N/01215.00E>090/010/A=001000"),
                station.line(600, "!4531.00NS01215.00Es"),
                station.line(700, "T#1,1"));
        String then = "stations=N0VW-2&at=" + Sender.time(60);

        assertThat(features("station", then + "&kinds=vehicle&hasReadings=true")
                        .get(0)
                        .get("properties")
                        .toString())
                .contains(
                        "\"symbol\":\"/>\",\"kind\":\"vehicle\",\"courseDeg\":90,\"speedKmh\":18.52,\"altitudeM\":304.8");
        assertThat(features("station", then + "&kinds=boat")).isEmpty();
        assertThat(features("station", then + "&hasReadings=false")).isEmpty();
        assertThat(features("station", "stations=N0VW-2&kinds=boat")).hasSize(1);
    }

    @Test
    void repeatersOfOneNameEachStandInTheirOwnPlace() {
        List<String> log = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            log.add(new Sender("N0WEST").line(600L * i, ";145.625-v*111111z2042.00N/02042.00Er"));
            log.add(new Sender("N0EAST").line(600L * i + 180, ";145.625-v*111111z2042.00N/02142.00Er"));
        }
        api.store(log);

        for (String when :
                List.of("", "&at=" + Sender.time(10_000) + "&last=15m", "&at=" + Sender.time(14_400) + "&last=1d")) {
            List<JsonNode> markers = features("station", "stations=145.625-V" + when);
            assertThat(Api.each(markers, "/properties/owner")).as(when).containsExactly("N0WEST", "N0EAST");
            assertThat(Api.each(markers, "/properties/station")).containsOnly("145.625-v");
            assertThat(features("tail", "stations=145.625-V" + when)).isEmpty();
            assertThat(features("station", "stations=145.625-V&bbox=20,20,21,21" + when))
                    .hasSize(1);
        }
        JsonNode track = api.get("/stations/145.625-V/track").ok().get("geometry");
        assertThat(track.get("type").asString()).isEqualTo("MultiLineString");
        assertThat(track.get("coordinates"))
                .hasSize(2)
                .allSatisfy(line -> assertThat(line).containsOnly(line.get(0)));
        assertThat(api.get("/stations/145.625-V/track?format=gpx").body().split("<trkseg>", -1))
                .hasSize(3);
        assertThat(api.get("/stations/145.625-V/track?format=kml").body().split("<gx:Track>", -1))
                .hasSize(3);

        api.store(new Sender("N0WEST").line(14_500, ";145.625-v_111111z2042.00N/02042.00Er"));
        for (String when : List.of("", "&at=" + Sender.time(14_600))) {
            assertThat(Api.each(features("station", "stations=145.625-V" + when), "/properties/owner"))
                    .containsExactly("N0EAST");
        }
    }

    @Test
    void killRemovesOnlyTheObjectAtItsPlace() {
        String west = "111111z2042.00N/02042.00Er";
        String east = "111111z2042.00N/03042.00Er";
        api.store(
                new Sender("N0EAST").line(-7200, ";VW-KILL  *" + east),
                new Sender("N0WEST").line(-600, ";VW-KILL  *" + west),
                new Sender("N0WEST").line(300, ";VW-KILL  *" + west),
                new Sender("N0EAST").line(600, ";VW-KILL  _" + east));

        for (String when : List.of("", "&last=30m&at=" + Sender.time(1800), "&last=1d&at=" + Sender.time(1800))) {
            assertThat(Api.each(features("station", "stations=VW-KILL" + when), "/properties/owner"))
                    .containsExactly("N0WEST");
            assertThat(features("station", "stations=VW-KILL&bbox=30,20,31,21" + when))
                    .isEmpty();
        }
        api.store(new Sender("N0NEXT").line(2400, ";VW-KILL  _" + west));
        assertThat(features("station", "stations=VW-KILL")).isEmpty();
    }

    @Test
    void eachSenderOfANameMustItselfHaveBeenHeardLately() {
        long now = Duration.between(Sender.START, Instant.now()).toSeconds();
        String east = ";VW-TWO   *111111z2042.00N/03042.00Er";
        api.store(
                new Sender("N0EAST").line(now - 1500, east),
                new Sender("N0WEST").line(now - 1440, east.replace("/030", "/020")),
                new Sender("N0EAST").line(now - 600, east));

        assertThat(Api.each(features("station", "stations=VW-TWO&last=15m"), "/properties/owner"))
                .containsExactly("N0EAST");
    }

    @Test
    void takingBackAKillShowsBothSendersAgain() {
        String object = ";VW-BACK  *111111z2042.00N/02042.00Er";
        api.store(
                new Sender("N0EAST").line(0, object.replace("/020", "/030")),
                new Sender("N0WEST").line(4000, ";VW-BACK  _111111z0000.00N/00000.00Er"),
                new Sender("N0WEST").line(8000, object));

        api.delete("/stations/VW-BACK/packets?from=" + Sender.time(4000) + "&to=" + Sender.time(4000));

        assertThat(features("station", "stations=VW-BACK")).hasSize(2);
    }

    @Test
    void sondeThatManyGatewaysReportIsOneMarkerAlsoAfterAGap() {
        api.store(IntStream.range(0, 90)
                .filter(minute -> minute < 30 || minute > 60)
                .mapToObj(minute -> new Sender("N0RX-" + (minute / 45 * 3 + minute % 3))
                        .line(
                                60L * minute,
                                ";V7654321 *111111z"
                                        + Sender.position(20, 20 + minute / 50.0)
                                                .substring(1) + "/A=040000"))
                .toList());

        assertThat(features("station", "stations=V7654321")).hasSize(1);
        String query = "stations=V7654321&last=2h&at=" + Sender.time(5400);
        assertThat(features("station", query)).hasSize(1);
        assertThat(features("tail", query).get(0).at("/properties/times")).hasSize(59);
        assertThat(api.get("/stations/V7654321/track").ok().at("/geometry/type").asString())
                .isEqualTo("LineString");
    }

    @Test
    void objectStandsUntilItIsKilledAndALateCopyRevivesNothing() {
        Sender sender = new Sender("N0VW-3");
        String alive = ")VW NET!4530.00N/01215.00E+";
        api.store(
                sender.line(0, alive),
                sender.line(300, alive.replace('!', '_')),
                sender.line(320, alive),
                sender.line(600, alive.replace("30.00N", "31.00N")));

        assertThat(IntStream.of(299, 300, 400, 600)
                        .mapToObj(at -> features("station", "stations=VW%20NET&at=" + Sender.time(at))
                                .size()))
                .containsExactly(1, 0, 0, 1);
    }

    @Test
    void tailIsCutAtTheAntimeridianAndAtAJump() {
        Sender station = new Sender("N0VW-4");
        double[] longitudes = {179.8, 179.9, -179.9, -100, -179.8, -179.7};
        api.store(IntStream.range(0, longitudes.length)
                .mapToObj(i -> station.line(600L * i, Sender.position(10, longitudes[i])))
                .toList());

        JsonNode tail = features("tail", "stations=N0VW-4&bbox=170,0,190,20&at=" + Sender.time(3500))
                .get(0);

        assertThat(tail.at("/geometry/coordinates"))
                .hasToString(
                        "[[[179.8,10.0],[179.9,10.0],[180.0,10.0]],[[-180.0,10.0],[-179.9,10.0]],[[-179.8,10.0],[-179.7,10.0]]]");
        assertThat(tail.at("/properties/times/2/1").asString()).isEqualTo(Sender.time(3000));
    }

    @Test
    void beyondTheLimitEveryStationCountsOnceInAClusterThatHoldsIt() {
        Random random = new Random(1);
        api.store(IntStream.range(0, 400)
                .mapToObj(i -> new Sender("N0VC" + i)
                        .line(
                                0,
                                i < 20
                                        ? Sender.position(5, 5)
                                        : Sender.position(20 * random.nextGaussian(), 40 * random.nextGaussian())))
                .toList());

        assertThat(features("station", "stations=N0VC*&limit=400")).hasSize(400);
        assertThat(features("cluster", "stations=N0VC*&limit=399&zoom=0")).hasSizeBetween(4, 16);
        for (int limit : List.of(1, 50, 399)) {
            String query = "stations=N0VC*&limit=" + limit;
            List<JsonNode> clusters = features("cluster", query);
            int alone = features("station", query).size();

            assertThat(alone + clusters.size()).isBetween(limit / 2, limit);
            assertThat(alone
                            + clusters.stream()
                                    .mapToInt(
                                            each -> each.at("/properties/count").asInt())
                                    .sum())
                    .isEqualTo(400);
            assertThat(features("cluster", query + "&at=" + Sender.time(0))).isEqualTo(clusters);
            JsonNode first = clusters.get(0).get("properties");
            assertThat(features("station", "stations=N0VC*&bbox=" + String.join(",", Api.each(first.get("bbox"), ""))))
                    .hasSize(first.get("count").asInt());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at=yesterday   | at is "yesterday"; it must be an ISO 8601 time
            last=8d        | last is "8d"; it must be a whole number with s, m, h or d
            last=30        | last is "30"
            last=0m        | last is "0m"
            last=-1h       | last is "-1h"
            kinds=boat,car | kinds is "boat,car"; it must be one of balloon, aircraft
            kinds=boat,    | kinds is "boat,"; it must be a list without an empty part
            limit=0        | limit is 0; it must be
            limit=10001    | limit is 10001; it must be
            """)
    void badParameterIsNamed(String query, String message) {
        assertThat(api.get("/map/view?" + query).problem(400)).startsWith(message);
    }

    @Test
    void tooManyNamesAreRefusedButAnyTimeIsTaken() {
        assertThat(api.get("/map/view?stations=" + "A,".repeat(201)).problem(400))
                .contains("stations is", "at most 200");
        assertThat(features("station", "at=0001-01-01&last=7d")).isEmpty();
        assertThat(features("station", "at=9999-01-01")).isEmpty();
    }

    private List<JsonNode> features(String type, String query) {
        return api.anonymous()
                .get("/map/view?" + query)
                .ok()
                .get("features")
                .valueStream()
                .filter(feature -> feature.at("/properties/type").asString().equals(type))
                .toList();
    }
}
