package org.aprstelemetry.query.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReadingApiTest {

    private static final String HERE = Sender.position(45.5, 12.25);

    private final Api api = TestService.shared();

    @Test
    void everythingMeasuredIsAChannelOfOneRow() {
        Sender station = new Sender("N0RDG-1");
        api.store(
                station.definition(0, "PARM.Panel"),
                station.definition(0, "UNIT.V"),
                station.definition(0, "EQNS.0,.01,0"),
                station.line(0, HERE + "090/010/A=001000 12.6V 21C" + Sender.block(1, 1850)),
                station.line(60, HERE + "/A=002000 12.5V"),
                station.line(70, HERE + "/A=002000 12.5V SNR=3dB"),
                station.line(120, "_03011002c180s005t050h60"),
                station.line(180, ">Ubat=12.4V"),
                station.line(240, ">all well"));

        JsonNode page = api.get(station.path("/readings")).ok();

        assertThat(Api.each(page.get("rows"), "/values"))
                .containsExactly(
                        "{\"a1\":18.5,\"text.voltageV\":12.6,\"text.temperatureC\":21,\"altitudeM\":304.8,\"speedKmh\":18.52}",
                        "{\"text.voltageV\":12.5,\"altitudeM\":609.6,\"climbMs\":5.08}",
                        "{\"weather.temperatureC\":10,\"weather.humidityPercent\":60,\"weather.windSpeedKmh\":8,\"weather.windDirectionDeg\":180}",
                        "{\"text.voltageV\":12.4}");
        assertThat(page.at("/channels/0")).hasToString("{\"key\":\"a1\",\"name\":\"Panel\",\"unit\":\"V\"}");
        assertThat(api.get(station.path("")).ok().get("readings")).hasToString("{\"voltageV\":12.4}");
        assertThat(api.get(station.path("/readings?format=csv&channels=text.voltageV,a1"))
                        .body()
                        .lines())
                .containsExactly(
                        "time,Panel (V),Voltage (V),latitude,longitude",
                        "2025-03-01T10:00:00Z,18.5,12.6,45.5,12.25",
                        "2025-03-01T10:01:00Z,,12.5,45.5,12.25",
                        "2025-03-01T10:03:00Z,,12.4,,");
        assertThat(api.get(station.path("/readings?format=csv")).body())
                .startsWith("\uFEFFtime,Panel (V),Air temperature (°C),");
    }

    @Test
    void pagesGiveTheSameRowsInEitherDirectionWithTheirClimb() {
        Sender station = new Sender("N0RDG-2");
        api.store(IntStream.range(0, 25)
                .mapToObj(i -> station.line(
                        60L * i, i % 3 == 2 ? ">1%d.5V".formatted(i % 7) : HERE + "/A=%06d".formatted(i * i * 10)))
                .toList());
        List<String> whole = Api.each(api.get(station.path("/readings")).ok().get("rows"), "");

        List<String> backwards = new ArrayList<>(paged(station.path("/readings?limit=2&order=desc")));
        Collections.reverse(backwards);

        assertThat(whole)
                .hasSize(25)
                .isEqualTo(paged(station.path("/readings?limit=2")))
                .isEqualTo(backwards);
        assertThat(paged(station.path("/readings?limit=3&channels=climbMs"))).hasSize(16);
        assertThat(Api.each(
                        api.get(station.path("/readings?limit=1&from=" + Sender.time(180)))
                                .ok()
                                .get("rows"),
                        ""))
                .containsExactly(whole.get(3));
    }

    @Test
    void readingThatIsRepeatedInTurnIsKept() {
        Sender station = new Sender("N0RDG-8");
        api.store(IntStream.range(0, 40)
                .mapToObj(i -> station.line(300L * i, HERE + (10 + i / 2) + ".5V"))
                .toList());

        assertThat(api.get(station.path("/readings")).ok().get("rows")).hasSize(40);
    }

    @Test
    void spikeSurvivesInASeries() {
        Sender station = new Sender("N0RDG-3");
        api.store(IntStream.range(0, 100)
                .mapToObj(i -> station.line(600L * i, HERE + (i == 37 ? "9.5V" : "12.5V")))
                .toList());

        JsonNode buckets =
                api.get(station.path("/readings/series?points=2")).ok().get("buckets");

        assertThat(Api.each(buckets, "/count")).containsExactly("50", "50");
        assertThat(Api.each(buckets, "/min/text.voltageV")).containsExactly("9.5", "12.5");
        assertThat(Api.each(buckets, "/mean/text.voltageV")).containsExactly("12.44", "12.5");
    }

    @Test
    void withMergesThePayloadsCallsignsAndLendsThemDefinitions() {
        Sender first = new Sender("N0RDG-4");
        Sender spare = new Sender("N0RDG-5");
        api.store(
                first.definition(0, "EQNS.0,2,0"),
                first.sample(0, 1, 10),
                spare.sample(60, 1, 11),
                first.sample(120, 2, 12));

        assertThat(paged(first.path("/readings?limit=1&channels=a1&with=n0rdg-5")))
                .map(row -> Api.JSON.readTree(row).at("/values/a1").asInt())
                .containsExactly(20, 22, 24);
        assertThat(api.get(first.path("/track?with=N0RDG-5"))
                        .ok()
                        .at("/properties/totalPoints")
                        .asInt())
                .isEqualTo(3);
        assertThat(api.get(first.path("/readings?with=N0TOOLONG-15")).problem(400))
                .contains("with", "N0TOOLONG-15");
        assertThat(api.get(first.path("/readings?channels=text.volts")).problem(400))
                .contains("channels", "text.volts");
    }

    @Test
    void operatorNamesAndHidesChannels() {
        Sender station = new Sender("N0RDG-6");
        api.store(station.line(0, HERE + "13.1V 55C"));
        String choices = "{'channels': {'text.voltageV': {'name': '=Battery'}, 'text.temperatureC': {'hidden': true}}}";

        assertThat(api.json("PUT", station.path("/definitions"), choices).ok().get("operator"))
                .isEqualTo(Api.JSON.readTree(choices.replace('\'', '"')));

        assertThat(Api.each(api.get(station.path("/readings")).ok().get("channels"), "/name"))
                .containsExactly("=Battery");
        assertThat(api.get(station.path("/readings?format=csv")).body()).startsWith("time,'=Battery (V),");
        assertThat(api.get(station.path("")).ok().get("readings")).hasToString("{\"voltageV\":13.1}");
        assertThat(api.get(station.path("/readings?channels=text.temperatureC"))
                        .ok()
                        .get("rows"))
                .hasSize(1);
        assertThat(api.json("PUT", station.path("/definitions"), "{'channels': {'volts': {}}}")
                        .problem(400))
                .contains("volts");
        assertThat(api.json("PUT", station.path("/definitions"), "{'channels': {'a1': {'name': 'x'}}}")
                        .problem(400))
                .contains("channels.a1.name");
    }

    @Test
    void listIsNarrowedToStationsThatMeasure() {
        api.store(
                new Sender("N0RDH-1").line(0, ">13.2V"),
                new Sender("N0RDH-2").line(0, "_03011002t050"),
                new Sender("N0RDH-3").sample(0, 1, 1),
                new Sender("N0RDH-4").line(0, HERE + "/A=001000"));

        assertThat(Api.each(api.get("/stations?q=N0RDH&hasReadings=true").ok().get("stations"), "/station"))
                .containsExactly("N0RDH-1", "N0RDH-2", "N0RDH-3");
        assertThat(Api.each(api.get("/stations?q=N0RDH&hasReadings=false").ok().get("stations"), "/station"))
                .containsExactly("N0RDH-4");
    }

    @Test
    void trackerWithoutSatellitesMeasuresButDoesNotMove() throws Exception {
        Sender station = new Sender("N0RDG-7");
        try (EventStream stream = new EventStream(api, "?stations=N0RDG-7")) {
            api.store(
                    station.line(0, HERE + "4.1V 9C Sats=7"), station.line(60, Sender.position(1, 1) + "4.0V Sats=0"));

            assertThat(stream.next("position").at("/readings/satellites").asInt())
                    .isEqualTo(7);
            assertThat(stream.next("readings").has("position")).isFalse();
        }
        JsonNode latest = api.get(station.path("")).ok();
        assertThat(latest.at("/position/latitude").asDouble()).isEqualTo(45.5);
        assertThat(latest.get("readings")).hasToString("{\"voltageV\":4,\"temperatureC\":9,\"satellites\":0}");
        assertThat(api.get(station.path("/track"))
                        .ok()
                        .at("/properties/totalPoints")
                        .asInt())
                .isEqualTo(1);
    }

    private List<String> paged(String path) {
        List<String> rows = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = api.get(path + cursor).ok();
            rows.addAll(Api.each(page.get("rows"), ""));
            cursor = page.has("next") ? "&cursor=" + page.get("next").asString() : null;
        }
        return rows;
    }

    @Test
    void trackersOfOnePayloadKeepTheirOwnClimbAndSensors() {
        Sender main = new Sender("N0TWO-11");
        Sender spare = new Sender("N0TWO-12");
        List<String> log = new ArrayList<>(
                List.of(main.definition(0, "PARM.Battery,Inside"), spare.definition(0, "PARM.Outside,Inside")));
        for (int minute = 0; minute < 3; minute++) {
            log.add(main.line(
                    60L * minute,
                    Sender.position(45.5, 12.25) + "/A=00%d000".formatted(minute + 1) + Sender.block(minute, 400, 20)));
            log.add(spare.line(
                    60L * minute + 2,
                    Sender.position(45.5, 12.25) + "/A=00%d800".formatted(minute) + Sender.block(minute, 7, 30)));
        }
        api.store(log);
        String query = "?with=N0TWO-12,N0TWO-13&channels=a1,a2,climbMs&from=" + Sender.time(60);

        JsonNode page = api.get(main.path("/readings" + query + "&limit=2")).ok();
        JsonNode series =
                api.get(main.path("/readings/series" + query + "&points=1")).ok();

        assertThat(Api.each(page.get("channels"), "/name"))
                .containsExactly("Battery", "Inside", "Climb", "Outside of N0TWO-12");
        assertThat(Api.each(page.get("rows"), "/station")).containsExactly("N0TWO-11", "N0TWO-12");
        assertThat(Api.each(page.get("rows"), "/values"))
                .containsExactly(
                        "{\"a1\":400,\"a2\":20,\"climbMs\":5.08}", "{\"a1@N0TWO-12\":7,\"a2\":30,\"climbMs\":5.08}");
        assertThat(series.at("/buckets/0/mean"))
                .hasToString("{\"a1\":400,\"a2\":25,\"climbMs\":5.08,\"a1@N0TWO-12\":7}");
        assertThat(Api.each(series.get("trackers"), "/buckets/0/mean/a2")).containsExactly("20", "30");
        assertThat(api.get(main.path("/readings" + query + "&format=csv")).body())
                .startsWith("time,Battery,Inside,Climb (m/s),Outside of N0TWO-12,latitude,longitude,station\r\n")
                .contains(",,30,5.08,7,45.5,12.25,N0TWO-12\r\n");
        assertThat(api.get("/stations/N0TWO-13/readings?with=N0TWO-12").ok().get("rows"))
                .hasSize(3);
        assertThat(api.get("/stations/N0TWO-13/flights?with=N0TWO-14").problem(404))
                .contains("N0TWO-13");
    }
}
