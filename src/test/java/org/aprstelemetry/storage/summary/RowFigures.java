package org.aprstelemetry.storage.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import tools.jackson.databind.JsonNode;

/** Works out statistics from the rows of {@code /readings} in the plainest way, to hold the service's against. */
record RowFigures(JsonNode rows) {

    record Value(String time, double value) {}

    static Map<String, List<Value>> byChannel(List<JsonNode> rows) {
        Map<String, List<Value>> channels = new HashMap<>();
        rows.forEach(row -> row.get("values")
                .forEachEntry((key, value) -> channels.computeIfAbsent(key, any -> new ArrayList<>())
                        .add(new Value(row.get("time").asString(), value.asDouble()))));
        return channels;
    }

    static void checkSpread(String after, String key, List<Value> values, Function<String, JsonNode> figure) {
        DoubleSummaryStatistics all = values.stream().mapToDouble(Value::value).summaryStatistics();
        assertThat(List.of(figure.apply("min").asDouble(), figure.apply("max").asDouble()))
                .as("%s, %s", after, key)
                .containsExactly(all.getMin(), all.getMax());
        double error = figure.apply("mean").asDouble() - all.getAverage();
        if (key.endsWith("Deg")) {
            double east = values.stream()
                    .mapToDouble(each -> Math.sin(Math.toRadians(each.value())))
                    .sum();
            double north = values.stream()
                    .mapToDouble(each -> Math.cos(Math.toRadians(each.value())))
                    .sum();
            double apart = figure.apply("mean").asDouble() - Math.toDegrees(Math.atan2(east, north));
            // Winds that cancel out have no direction.
            error = Math.IEEEremainder(apart, 360) * Math.min(1, Math.hypot(east, north));
        }
        assertThat(error).as("%s, %s", after, key).isCloseTo(0, within(1e-4));
    }

    /** Reads the statistics in small pages, from a time on if one is given. */
    void check(String after, Api api, Sender station, String every, String zone, Instant from) {
        String query = "/readings/statistics?limit=70&every=" + every + "&timezone=" + zone
                + (from == null ? "" : "&from=" + from);
        List<JsonNode> periods = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = api.get(station.path(query + cursor)).ok();
            periods.addAll(page.get("periods").values());
            cursor = page.has("next") ? "&cursor=" + page.get("next").asString() : null;
        }
        Map<Instant, List<JsonNode>> expected = new TreeMap<>();
        Map<Instant, Double> rain = new HashMap<>();
        JsonNode previous = null;
        for (JsonNode row : rows) {
            boolean hasRain = row.get("values").has("weather.rainLastHourMm");
            if (from == null || !timeOf(row).isBefore(from)) {
                Instant start =
                        startOf(timeOf(row).atZone(ZoneId.of(zone)), every).toInstant();
                expected.computeIfAbsent(start, any -> new ArrayList<>()).add(row);
                rain.merge(start, hasRain ? fallen(previous, row) : 0, Double::sum);
            }
            previous = hasRain ? row : previous;
        }
        assertThat(periods).map(RowFigures::startOf).as(after).containsExactlyElementsOf(expected.keySet());
        for (JsonNode period : periods) {
            String what = after + ", " + every + " " + period.get("start");
            assertThat(period.path("rainMm").asDouble(0)).as(what).isCloseTo(rain.get(startOf(period)), within(1e-3));
            Map<String, List<Value>> channels = byChannel(expected.get(startOf(period)));
            assertThat(period.get("values").propertyNames())
                    .as(what)
                    .containsExactlyInAnyOrderElementsOf(channels.keySet());
            channels.forEach((key, values) -> {
                JsonNode figures = period.get("values").get(key);
                checkSpread(what, key, values, figures::get);
                assertThat(figures.get("count").asInt()).as(what).isEqualTo(values.size());
                for (String extreme : List.of("min", "max")) {
                    assertThat(values.stream()
                                    .filter(each ->
                                            each.value() == figures.get(extreme).asDouble())
                                    .findFirst()
                                    .map(Value::time))
                            .as("%s, %s", what, key)
                            .contains(figures.get(extreme + "Time").asString());
                }
            });
        }
    }

    /** The rule for a station that always sends the last hour's rain, and mostly today's. */
    private static double fallen(JsonNode previous, JsonNode row) {
        double hours = previous == null
                ? 24
                : Duration.between(timeOf(previous), timeOf(row)).toMillis() / 3.6e6;
        double now = row.at("/values/weather.rainSinceMidnightMm").asDouble(Double.NaN);
        double then = hours >= 24
                ? 0
                : previous.at("/values/weather.rainSinceMidnightMm").asDouble(Double.NaN);
        if (Double.isNaN(now - then)) {
            return row.at("/values/weather.rainLastHourMm").asDouble() * Math.min(1, hours);
        }
        return now >= then ? now - then : hours > 1 || now <= then / 2 ? now : 0;
    }

    private static ZonedDateTime startOf(ZonedDateTime time, String every) {
        return switch (every) {
            case "hour" -> time.truncatedTo(ChronoUnit.HOURS);
            case "day" -> time.truncatedTo(ChronoUnit.DAYS);
            case "week" -> time.with(DayOfWeek.MONDAY).truncatedTo(ChronoUnit.DAYS);
            default -> time.withDayOfMonth(1).truncatedTo(ChronoUnit.DAYS);
        };
    }

    private static Instant startOf(JsonNode period) {
        return OffsetDateTime.parse(period.get("start").asString()).toInstant();
    }

    private static Instant timeOf(JsonNode row) {
        return Instant.parse(row.get("time").asString());
    }
}
