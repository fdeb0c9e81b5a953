package org.aprstelemetry.query.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FlightApiTest {

    private final Api api = TestService.shared();

    /** A fix a minute, at these altitudes, drifting east. */
    private static List<String> lines(Sender station, DoubleStream altitudesM) {
        double[] heights = altitudesM.toArray();
        return IntStream.range(0, heights.length)
                .mapToObj(i -> station.line(
                        60L * i,
                        Sender.position(-30, i / 200.0) + "/A=%06d".formatted(Math.round(heights[i] / 0.3048))))
                .toList();
    }

    private static DoubleStream ramp(double fromM, double toM, int minutes) {
        return IntStream.rangeClosed(1, minutes).mapToDouble(minute -> fromM + (toM - fromM) * minute / minutes);
    }

    private static DoubleStream joined(DoubleStream... parts) {
        return Stream.of(parts).flatMapToDouble(part -> part);
    }

    private static DoubleStream flight() {
        return joined(ramp(100, 101, 3), ramp(101, 12_192, 40), ramp(12_192, 150, 22), ramp(150, 151, 3));
    }

    @Test
    void answersFromTheFixesUpToATime() {
        Sender station = new Sender("N0FLT-1");
        api.store(lines(station, flight()));

        assertThat(phases(station, "?to=" + Sender.time(120))).isEmpty();
        assertThat(phases(station, "?to=" + Sender.time(1200))).containsExactly("ascent");
        assertThat(phases(station, "")).containsExactly("landed");
        assertThat(phases(station, "?from=" + Sender.time(9000))).isEmpty();
        String falling = "/flights?to=" + Sender.time(3000);
        assertThat(api.get(station.path(falling + "&groundM=2000"))
                        .ok()
                        .at("/flights/0/predictedLanding/time")
                        .asString())
                .isLessThan(api.get(station.path(falling))
                        .ok()
                        .at("/flights/0/predictedLanding/time")
                        .asString());
        assertThat(api.get(station.path("/track?format=gpx")).body())
                .containsSubsequence("launch", "<ele>12192</ele>", "burst", "landing", "<trk>");
        assertThat(api.get(station.path("/track?format=kml")).body())
                .containsSubsequence("launch", "burst", ",12192<", "landing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"groundM=NaN", "groundM=high", "groundM=99999", "with=N0TOOLONG-15"})
    void badParameterIsNamed(String query) {
        Sender station = new Sender("N0FLT-2");
        api.store(station.sample(0, 1, 1));

        assertThat(phases(station, "")).isEmpty();
        assertThat(api.get(station.path("/flights?" + query)).problem(400)).contains(query.split("="));
    }

    @Test
    void passingOverLongStretchesLosesNoFlight() {
        Sender station = new Sender("N0FLT-3");
        api.store(lines(
                station,
                joined(
                        ramp(90, 100, 3500),
                        flight(),
                        ramp(150, 100, 5000),
                        ramp(100, 12_000, 150),
                        ramp(11_800, 12_192, 6500),
                        ramp(12_192, 150, 22),
                        ramp(150, 100, 3500))));

        JsonNode flights = api.get(station.path("/flights")).ok().get("flights");

        assertThat(Api.each(flights, "/launch/time")).containsExactly(Sender.time(60 * 3502), Sender.time(60 * 8567));
        assertThat(Api.each(flights, "/burst/altitudeM")).containsExactly("12192.0", "12192.0");
        assertThat(Api.each(flights, "/landing/time"))
                .containsExactly(Sender.time(60 * 3564), Sender.time(60 * 15_239));
        assertThat(phases(station, "?to=" + Sender.time(60 * 15_000))).containsExactly("landed", "float");
        for (int minute : new int[] {0, 3510, 3560, 3700, 8600, 12_000, 15_230, 16_000}) {
            assertThat(api.get(station.path("/flights?from=" + Sender.time(60L * minute)))
                            .ok()
                            .get("flights"))
                    .as("from minute %d", minute)
                    .containsExactlyElementsOf(flights.valueStream()
                            .filter(flight ->
                                    flight.at("/landing/time").asString().compareTo(Sender.time(60L * minute)) >= 0)
                            .toList());
        }
    }

    @Test
    void launchBurstAndLandingAreEachOneEvent() throws Exception {
        Sender station = new Sender("N0FLT-4");
        List<String> lines = lines(station, flight());
        List<String> told = new ArrayList<>();
        try (EventStream stream = new EventStream(api, "?stations=N0FLT-4")) {
            IntStream.range(0, lines.size()).filter(i -> i != 42).forEach(i -> api.store(lines.get(i)));
            // The highest fix comes late, and moves the burst.
            api.store(lines.get(42), station.line(9000, "T#1,1"));
            for (String name = ""; !name.equals("sample"); name = stream.nextLine("event: ")) {
                told.add(name);
            }
        }

        assertThat(told)
                .filteredOn(name -> name.matches("launch|burst|landing"))
                .containsExactly("launch", "burst", "landing");
    }

    private List<String> phases(Sender station, String query) {
        return Api.each(api.get(station.path("/flights" + query)).ok().get("flights"), "/phase");
    }
}
