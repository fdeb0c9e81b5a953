package org.aprstelemetry.query.track;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class TrackApiTest {
    private final Api api = TestService.shared();

    @Test
    void fixedStationIsAWaypointAlsoInARangeWithoutAFix() {
        Sender station = new Sender("N0TRA-20");
        api.store(station.line(0, Sender.position(45.5, 12.25)), station.line(600, "T#001,1"));

        for (String range : List.of("", "&from=" + Sender.time(300))) {
            assertThat(api.get(station.path("/track?format=gpx" + range)).body())
                    .contains(
                            "<wpt lat=\"45.5\" lon=\"12.25\"><time>" + Sender.time(0) + "</time><name>N0TRA-20</name>");
            assertThat(api.get(station.path("/track?format=kml" + range)).body())
                    .contains("<Point><altitudeMode>clampToGround</altitudeMode><coordinates>12.25,45.5,0<");
        }
        api.store(station.line(1200, Sender.position(45.6, 12.25)));
        assertThat(api.get(station.path("/track?format=gpx")).body()).doesNotContain("<wpt");
    }

    @Test
    void trackIsInTransmitOrderWithTimesAndAltitudes() {
        Sender station = new Sender("N0TRA-1");
        api.store(
                station.line(0, Sender.position(1, 1) + "/A=001000" + Sender.block(21, 1)),
                station.line(120, Sender.position(3, 1) + Sender.block(23, 1)),
                station.line(130, Sender.position(2, 1) + Sender.block(22, 1)),
                station.line(180, Sender.position(4, 1)),
                station.line(190, "!0000.00N/00000.00E>"));
        JsonNode track = api.get(station.path("/track")).ok();

        assertThat(track.get("geometry"))
                .hasToString(
                        "{\"type\":\"LineString\",\"coordinates\":[[1.0,1.0,304.8],[1.0,2.0],[1.0,3.0],[1.0,4.0]]}");
        assertThat(Api.each(track.at("/properties/times"), ""))
                .containsExactly(Sender.time(0), Sender.time(60), Sender.time(120), Sender.time(180));
        assertThat(api.get(station.path("/track?from=" + Sender.time(150)))
                        .ok()
                        .at("/geometry/type")
                        .asString())
                .isEqualTo("Point");
        assertThat(api.get(station.path("/track?from=2030-01-01"))
                        .ok()
                        .get("geometry")
                        .isNull())
                .isTrue();
    }

    @Test
    void movingStationWithAStuckCounterKeepsItsTrack() {
        Sender station = new Sender("N0TRA-2");
        List<Integer> latitudes = List.of(1, 2, 3, 2);
        for (int i = 0; i < latitudes.size(); i++) {
            api.store(station.line(60L * i, Sender.position(latitudes.get(i), 1) + Sender.block(7, 1)));
        }

        assertThat(api.samples(station.name())).hasSize(3);
        assertThat(api.get(station.path("/track")).ok().at("/geometry/coordinates"))
                .hasToString("[[1.0,1.0],[1.0,2.0],[1.0,3.0]]");
        assertThat(api.get(station.path("")).ok().at("/position/latitude").asDouble())
                .isEqualTo(3);
    }

    @Test
    void trackIsCutAtTheAntimeridian() {
        Sender station = new Sender("N0TRA-3");
        api.store(station.line(0, Sender.position(10, 179)), station.line(400, Sender.position(14, -177)));
        JsonNode track = api.get(station.path("/track")).ok();

        assertThat(track.get("geometry"))
                .hasToString(
                        "{\"type\":\"MultiLineString\",\"coordinates\":[[[179.0,10.0],[180.0,11.0]],[[-180.0,11.0],[-177.0,14.0]]]}");
        assertThat(track.at("/properties/times/1/0").asString()).isEqualTo(Sender.time(100));
    }

    @Test
    void thinningKeepsTheEndsAndTheCorners() {
        Sender station = new Sender("N0TRA-4");
        api.store(IntStream.rangeClosed(0, 300)
                .mapToObj(i ->
                        station.line(i, Sender.position(1 + Math.min(i, 77) / 100.0, 1 + Math.max(0, i - 77) / 100.0)))
                .toList());
        JsonNode track = api.get(station.path("/track?points=3")).ok();

        assertThat(track.at("/geometry/coordinates")).hasToString("[[1.0,1.0],[1.0,1.77],[3.23,1.77]]");
        assertThat(track.at("/properties/totalPoints").asInt()).isEqualTo(301);
    }

    @ParameterizedTest
    @CsvSource({"gpx,ele,304.8,time", "kml,gx:coord,12.25 45.5 304.8,when"})
    void filesAreWellFormedWhateverTheName(String format, String element, String content, String time)
            throws Exception {
        Sender object = new Sender("<a>&\"ä");
        api.store(new Sender("N0TRA-5").line(0, ";<a>&\"ä  *011000z4530.00N/01215.00EO/A=001000"));
        Api.Answer answer = api.get(object.path("/track?format=" + format));
        org.w3c.dom.Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(answer.body().getBytes(UTF_8)));

        assertThat(Stream.of("name", element, time)
                        .map(tag -> xml.getElementsByTagName(tag).item(0).getTextContent()))
                .containsExactly(object.name(), content, Sender.time(0));
        assertThat(answer.header("Content-Disposition")).isEqualTo("attachment; filename=\"_a____." + format + "\"");
    }

    @Test
    void shortTripAmidMonthsOfReportsKeepsItsDetail() {
        Sender station = new Sender("N0TRK-9");
        api.store(IntStream.range(0, 6000)
                .mapToObj(i -> station.line(3600L * i, "T#%03d,1".formatted(i % 1000)))
                .toList());
        api.store(IntStream.range(0, 4000)
                .mapToObj(i ->
                        station.line(5_000_000L * (1 + i / 2000) + i, Sender.position(45 + i % 2 / 10.0, i / 100.0)))
                .toList());

        assertThat(api.get(station.path("/track?points=3000")).ok().at("/properties/times"))
                .hasSize(3000);
    }
}
