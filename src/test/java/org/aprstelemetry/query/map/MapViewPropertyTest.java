package org.aprstelemetry.query.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Network;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** After every kind of change, a view equals what a plain scan of the receptions and transmissions gives. */
class MapViewPropertyTest {

    private static final int STATIONS = 22;
    private static final List<String> BOXES =
            List.of("-180,-90,180,90", "19,9,21,10.1", "19.5,10.05,23,11", "21.5,9,30,50");
    private static final List<Integer> LAST_SECONDS = List.of(60, 1800, 3600, 5 * 3600, 2 * 86_400);

    /** Stands for a tail with a step so long that it may be cut there. Such a tail is not compared. */
    private static final String CUT = "cut";

    private final Random random = new Random(21);

    /** Null stands for now, without a window. */
    private record Question(String box, Instant at, int lastSeconds) {
        Instant from() {
            return at == null ? Instant.EPOCH : at.minusSeconds(lastSeconds);
        }

        Instant to() {
            return at == null ? Instant.now() : at;
        }
    }

    private record Fix(Instant time, double latitude, double longitude) {
        double degreesTo(Fix other) {
            return Math.abs(latitude - other.latitude) + Math.abs(longitude - other.longitude);
        }

        String place() {
            return "[" + longitude + "," + latitude + "]";
        }
    }

    @Test
    void viewEqualsAPlainScanAfterEveryKindOfChange() {
        List<String> lines = new ArrayList<>();
        IntStream.range(0, STATIONS).forEach(seed -> lines.addAll(Network.log(new Sender("N0V" + seed), seed, 300)));
        // This one is placed once, by the last import, and all its later hours must take that position over.
        Sender silent = new Sender("N0VT");
        IntStream.range(0, 400).forEach(hour -> lines.add(silent.line(3600L * (hour - 10), "T#" + hour + ",1")));
        Collections.shuffle(lines, random);
        int third = lines.size() / 3;

        try (TestService service = TestService.alone()) {
            Api api = service.api();
            api.store(lines.subList(0, third));
            check("an import", api, service.jdbc());

            int wrong = api.post("/packets?import=wrong", String.join("\n", lines.subList(third, 2 * third)))
                    .ok()
                    .get("import")
                    .asInt();
            api.store(lines.subList(2 * third + 60, lines.size()));
            api.store(silent.line(-11 * 3600, Sender.position(10.07, 20)));
            check("older imports", api, service.jdbc());
            assertThat(view(api, new Question(BOXES.get(1), Sender.START.plus(Duration.ofDays(16)), 3600)))
                    .containsKey(silent.name());

            lines.subList(2 * third, 2 * third + 60).forEach(api::store);
            check("late packets", api, service.jdbc());

            api.delete("/imports/" + wrong).ok();
            check("taking an import back", api, service.jdbc());

            for (int seed = 0; seed < STATIONS; seed++) {
                long from = -12L * 3600 + random.nextInt(8 * 3600);
                api.delete("/stations/N0V" + seed + "/packets?from=" + Sender.time(from) + "&to="
                        + Sender.time(from + random.nextInt(4 * 3600)));
            }
            api.delete("/stations/N0V3");
            check("taking ranges back", api, service.jdbc());

            service.jdbc()
                    .execute(
                            "DELETE FROM presence WHERE hour % 5 > 0; UPDATE station SET derived_by = 5, symbol = NULL");
            try (TestService upgraded = TestService.on(service.database())) {
                upgraded.api().awaitRebuild();
                check("a rebuild", upgraded.api(), service.jdbc());
                assertThat(api.get("/map/view?kinds=balloon").ok().get("features"))
                        .isNotEmpty();
            }
            checkRetention(service);
        }
    }

    /** What is kept looks as it did, although its packets are gone. What has expired shows no more. */
    private void checkRetention(TestService service) {
        Instant cutoff = Sender.START.minus(Duration.ofHours(7));
        List<Question> kept = questions().stream()
                .filter(each -> each.at() == null || each.from().isAfter(cutoff.plusSeconds(120)))
                .toList();
        List<Map<String, String>> before =
                kept.stream().map(each -> view(service.api(), each)).toList();
        Question expired = new Question(BOXES.get(0), cutoff.minusSeconds(3601), 86_400);
        assertThat(view(service.api(), expired)).isNotEmpty();

        try (TestService expiring = TestService.on(
                service.database(),
                "--aprs.retention.first-run=0s",
                "--aprs.retention.packets=1d",
                "--aprs.retention.history="
                        + Duration.between(cutoff, Instant.now()).toSeconds() + "s")) {
            await().until(() -> view(expiring.api(), expired).isEmpty());
            assertThat(service.jdbc().queryForObject("SELECT count(*) FROM reception", Integer.class))
                    .isZero();
            assertThat(kept.stream().map(each -> view(expiring.api(), each))).isEqualTo(before);
        }
    }

    private List<Question> questions() {
        List<Question> questions = new ArrayList<>();
        BOXES.forEach(box -> questions.add(new Question(box, null, 0)));
        for (int i = 0; i < 60; i++) {
            questions.add(new Question(
                    BOXES.get(random.nextInt(BOXES.size())),
                    Sender.START.plusSeconds(-11L * 3600 + random.nextInt(random.nextBoolean() ? 8 * 3600 : 60 * 3600)),
                    LAST_SECONDS.get(random.nextInt(LAST_SECONDS.size()))));
        }
        return questions;
    }

    private void check(String after, Api api, JdbcTemplate jdbc) {
        Map<String, List<Fix>> fixes = new TreeMap<>();
        jdbc.query(
                "SELECT station, time, latitude_e6 / 1e6, longitude_e6 / 1e6 FROM transmission"
                        + " WHERE replaced_in IS NULL AND latitude_e6 IS NOT NULL ORDER BY time, kind, rank, digest",
                row -> {
                    fixes.computeIfAbsent(row.getString(1), any -> new ArrayList<>())
                            .add(new Fix(row.getTimestamp(2).toInstant(), row.getDouble(3), row.getDouble(4)));
                });
        int tails = 0;
        for (Question question : questions()) {
            Map<String, String> expected = scan(question, fixes, jdbc);
            Map<String, String> actual = view(api, question);
            actual.keySet().removeIf(key -> CUT.equals(expected.get(key)));
            expected.values().removeIf(CUT::equals);
            assertThat(actual).as("%s after %s", question, after).isEqualTo(expected);
            tails += (int) expected.keySet().stream()
                    .filter(key -> key.startsWith("tail"))
                    .count();
        }
        assertThat(tails).isGreaterThan(20);
    }

    private static Map<String, String> scan(Question question, Map<String, List<Fix>> fixes, JdbcTemplate jdbc) {
        List<String> heard = jdbc.queryForList(
                "SELECT DISTINCT station FROM reception WHERE received_at BETWEEN ? AND ?",
                String.class,
                question.from().atOffset(ZoneOffset.UTC),
                question.to().atOffset(ZoneOffset.UTC));
        Map<String, String> found = new TreeMap<>();
        fixes.forEach((station, all) -> {
            List<Fix> past = all.stream()
                    .filter(fix -> !fix.time().isAfter(question.to()))
                    .toList();
            List<Fix> recent = past.stream()
                    .filter(fix -> !fix.time().isBefore(question.from()))
                    .toList();
            Fix last = past.isEmpty() ? null : past.get(past.size() - 1);
            if (last != null
                    && (heard.contains(station) || !recent.isEmpty())
                    && BoundingBox.parse(question.box()).contains(last.latitude(), last.longitude())) {
                found.put(station, last.place() + " " + last.time().getEpochSecond());
                List<String> way = IntStream.range(0, recent.size())
                        .filter(i -> i == 0
                                || !recent.get(i)
                                        .place()
                                        .equals(recent.get(i - 1).place()))
                        .mapToObj(i -> recent.get(i).place())
                        .toList();
                boolean mayJump = IntStream.range(1, recent.size())
                        .anyMatch(i -> recent.get(i).degreesTo(recent.get(i - 1)) > 0.08);
                if (question.at() != null && way.size() > 1) {
                    found.put("tail " + station, mayJump ? CUT : "[" + String.join(",", way) + "]");
                }
            }
        });
        return found;
    }

    private static Map<String, String> view(Api api, Question question) {
        String when = question.at() == null ? "" : "&at=" + question.at() + "&last=" + question.lastSeconds() + "s";
        Map<String, String> found = new TreeMap<>();
        for (JsonNode feature :
                api.get("/map/view?bbox=" + question.box() + when).ok().get("features")) {
            String station = feature.at("/properties/station").asString();
            String coordinates = feature.at("/geometry/coordinates").toString();
            if (feature.at("/properties/type").asString().equals("station")) {
                String place = coordinates + " "
                        + Instant.parse(feature.at("/properties/time").asString())
                                .getEpochSecond();
                assertThat(found.put(station, place)).as("a second marker").isNull();
            } else {
                found.put("tail " + station, coordinates);
            }
        }
        return found;
    }
}
