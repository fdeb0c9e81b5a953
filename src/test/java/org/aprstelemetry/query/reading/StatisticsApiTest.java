package org.aprstelemetry.query.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class StatisticsApiTest {

    private static final String WEATHER = "!4530.00N/01215.00E_090/005g009t050";

    private final Api api = TestService.shared();

    private JsonNode periods(Sender station, String query) {
        return api.get(station.path("/readings/statistics?" + query)).ok().get("periods");
    }

    @Test
    void daysAreThoseOfTheZoneAndPage() {
        Sender station = new Sender("N0CAL-1");
        api.store(
                station.definition(0, "PARM.=Battery"),
                station.line(0, "T#001,5,0,0,0,0,10000000"),
                station.line(30_599, "T#002,9,0,0,0,0,00000000"),
                station.line(30_600, "T#003,7,0,0,0,0,00000000"),
                station.line(400_000, "T#004,1,0,0,0,0,10000000"));
        String query = "/readings/statistics?timezone=Asia/Kolkata&channels=a1,b1";

        JsonNode first = api.get(station.path(query + "&limit=2")).ok();
        assertThat(Api.each(first.get("periods"), "/start"))
                .containsExactly("2025-03-01T00:00:00+05:30", "2025-03-02T00:00:00+05:30");
        assertThat(first.at("/periods/0/values/a1"))
                .hasToString("{\"count\":2,\"min\":5,\"minTime\":\"2025-03-01T10:00:00Z\",\"mean\":7,\"max\":9,"
                        + "\"maxTime\":\"2025-03-01T18:29:59Z\"}");
        assertThat(first.at("/periods/0/values/b1/mean").asDouble()).isEqualTo(0.5);
        JsonNode second = api.get(station.path(
                        query + "&limit=2&cursor=" + first.get("next").asString()))
                .ok();
        assertThat(Api.each(second.get("periods"), "/start")).containsExactly("2025-03-06T00:00:00+05:30");
        assertThat(second.has("next")).isFalse();

        List<String> lines =
                api.get(station.path(query + "&format=csv")).body().lines().toList();
        assertThat(lines).hasSize(4);
        assertThat(lines.get(0)).startsWith("start,'=Battery count,'=Battery min,");
        assertThat(lines.get(1)).startsWith("2025-03-01T00:00:00+05:30,2,5,2025-03-01T10:00:00Z,7,9,");
        assertThat(Api.each(periods(station, "every=all"), "/values/a1/count")).containsExactly("4");
    }

    @Test
    void northWindsMeanIsNorthInASeriesToo() {
        Sender station = new Sender("N0CAL-2");
        api.store(station.line(0, WEATHER.replace("090", "340")), station.line(600, WEATHER.replace("090", "010")));

        assertThat(periods(station, "every=all")
                        .at("/0/values/weather.windDirectionDeg/mean")
                        .asDouble())
                .isEqualTo(355);
        assertThat(api.get(station.path("/readings/series?points=1"))
                        .ok()
                        .at("/buckets/0/mean/weather.windDirectionDeg")
                        .asDouble())
                .isEqualTo(355);
    }

    /** Each report is its minute, then its counters in hundredths of an inch. */
    @ParameterizedTest
    @CsvSource({
        "1, a reset at midnight, 0:P010 10:P030 20:P000 30:P005, 35",
        "2, a reset in a gap, 0:P030 300:P020, 50",
        "3, a gap within a day, 0:P010 300:P040, 40",
        "4, a gap of days, 0:P010 3000:P040, 50",
        "5, a step back by rounding, 0:P050 10:P049 20:P049, 50",
        "6, hourly totals each half hour, 0:r000 30:r010 60:r030 90:r020 120:r000, 30",
        "7, an hourly total after a gap, 0:r000 500:r012, 12",
        "8, daily totals alone, 0:p000 60:p010 120:p025 1500:p020, 25",
        "9, all three, 0:r000p050P000 10:r010p060P010, 10"
    })
    void rainOutlasts(int number, String what, String reports, int hundredths) {
        Sender station = new Sender("N0RAIN-" + number);
        api.store(Stream.of(reports.split(" "))
                .map(report -> report.split(":", 2))
                .map(report -> station.line(60 * Long.parseLong(report[0]), WEATHER + report[1]))
                .toList());

        assertThat(periods(station, "every=year").at("/0/rainMm").asDouble())
                .as(what)
                .isCloseTo(0.254 * hundredths, within(1e-9));
    }

    @Test
    void rainOfARangeCountsFromTheReportBeforeItAndFollowsCorrections() {
        Sender station = new Sender("N0CAL-3");
        int[] counters = {100, 110, 900, 120};
        api.store(IntStream.range(0, 4)
                .mapToObj(i -> station.line(600L * i, WEATHER + "P" + counters[i]))
                .toList());
        api.json(
                "POST",
                station.path("/corrections"),
                "{'channel': 'weather.rainSinceMidnightMm', 'exclude': true, 'above': 200}");

        assertThat(periods(station, "from=" + Sender.time(1)).at("/0/rainMm").asDouble())
                .isEqualTo(5.08);
        assertThat(periods(station, "channels=weather.temperatureC").get(0).has("rainMm"))
                .isFalse();
    }

    @Test
    void earlierUnitIsConvertedOrKeptApart() {
        Sender station = new Sender("N0CAL-4");
        api.store(
                station.definition(0, "UNIT.degF,Pkts,Volt"),
                station.line(60, "T#001,68,500,12"),
                station.definition(90, "UNIT.degC,V,V"),
                station.line(120, "T#002,22,13,14"));

        assertThat(Api.each(api.get(station.path("/readings")).ok().get("rows"), "/values"))
                .containsExactly("{\"a1\":20,\"a2~pkts\":500,\"a3\":12}", "{\"a1\":22,\"a2\":13,\"a3\":14}");
        assertThat(api.get(station.path("/readings/series?points=1")).ok().at("/buckets/0/mean"))
                .hasToString("{\"a1\":21,\"a2\":13,\"a2~pkts\":500,\"a3\":13}");
        assertThat(api.get(station.path("/telemetry/series?points=1")).ok().at("/buckets/0/mean"))
                .hasToString("[21,13,13]");
        assertThat(periods(station, "every=all").at("/0/values/a1/min").asDouble())
                .isEqualTo(20);
        assertThat(api.get(station.path("/readings?format=csv&channels=a1,a2"))
                        .body()
                        .lines())
                .startsWith("time,A1 (degC),A2 (V),A2 (Pkts),latitude,longitude", Sender.time(60) + ",20,,500,,");
        List<String> table =
                api.get(station.path("/telemetry?format=csv")).body().lines().toList();
        assertThat(table.get(0)).endsWith("raw5,A2 (Pkts)");
        assertThat(table.get(1)).startsWith(Sender.time(60) + ",1,20,,12,").endsWith(",500");

        JsonNode before =
                api.get(station.path("/readings?to=" + Sender.time(60))).ok();
        assertThat(before.at("/channels/0/unit").asString()).isEqualTo("degF");
        assertThat(before.at("/rows/0/values/a1").asInt()).isEqualTo(68);
    }

    @ParameterizedTest
    @CsvSource({
        "timezone=Europe/Atlantis, timezone",
        "every=fortnight, every",
        "channels=a9, channels",
        "from=2025-03-02&to=2025-03-01, from",
        "cursor=abc, cursor"
    })
    void badParameterIsNamed(String query, String field) {
        Sender station = new Sender("N0CAL-5");
        api.store(station.sample(0, 1, 1));

        assertThat(api.get(station.path("/readings/statistics?" + query)).problem(400))
                .startsWith(field + " is ");
    }
}
