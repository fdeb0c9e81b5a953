package org.aprstelemetry.storage.summary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.model.EarthGeometry;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** Whatever happens to a long history, its answers are those that its rows give. */
class SummaryPropertyTest {
    private static final Sender STATION = new Sender("N0LONG");
    private static final int LINES = 9000;

    private final Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS).minus(Duration.ofDays(12));
    private Random random;
    private TestService service;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void answersEqualThoseOfTheRows(int seed) {
        random = new Random(seed);
        List<String> log = log(seed == 1 ? 100 : 75);
        service = TestService.alone();
        try {
            Api api = service.api();
            List<String> late = IntStream.range(0, 12)
                    .mapToObj(i -> log.remove(3000 + random.nextInt(5000)))
                    .toList();
            IntStream.range(0, 3)
                    .forEach(gate ->
                            api.store(start + " N0GATE-" + (gate + 1) + ">APZ001:" + Sender.position(gate, 178)));
            api.store(log.subList(2000, log.size() - 700));
            for (int i = log.size() - 700; i < log.size(); i += 100) {
                api.store(log.subList(i, i + 100));
            }
            check("an import and live packets");

            late.forEach(line -> api.store(
                    Instant.parse(line.substring(0, 20)).plusSeconds(random.nextInt(600)) + line.substring(20)));
            api.store(log.subList(0, 2000));
            check("late packets and an older import");

            api.store(
                    start + " " + STATION.packet(":N0LONG   :EQNS.0,-.01,5,.001,2,-1,0,1,0"),
                    moment() + " " + STATION.packet(":N0LONG   :EQNS.0,.5,0,.01,-80,3,-.5,0,0"));
            Instant gap = moment();
            api.delete(STATION.path("/packets?from=" + gap + "&to=" + gap.plusSeconds(40_000)));
            check("a change of equations and a deletion");

            correct(api);
            check("corrections and a change of units");

            service.jdbc().execute("UPDATE station SET derived_by = 1; DELETE FROM transmission WHERE digest % 7 = 0");
            restart("--aprs.retention.first-run=1h");
            service.api().awaitRebuild();
            check("a rebuild");

            restart("--aprs.retention.packets=9d", "--aprs.retention.history=11d", "--aprs.retention.first-run=0s");
            await().until(() -> service.jdbc()
                    .queryForList("SELECT FROM transmission WHERE time < now() - interval '11 days 1 hour' LIMIT 1")
                    .isEmpty());
            check("retention");
        } finally {
            service.close();
        }
    }

    @Test
    void spikeSurvivesAmongLinesWithoutTimes() {
        Api api = TestService.shared();
        Sender station = new Sender("N0LONG-1");
        api.store(IntStream.range(0, 8000)
                .mapToObj(i -> station.packet("T#" + i % 1000 + "," + (i == 4321 ? 999 : i % 7)))
                .toList());

        JsonNode buckets =
                api.get(station.path("/telemetry/series?points=30")).ok().get("buckets");
        assertThat(buckets).hasSizeLessThanOrEqualTo(30);
        assertThat(Api.each(buckets, "/max/0")).containsOnlyOnce("999");
        assertThat(buckets.valueStream()
                        .mapToInt(bucket -> bucket.get("count").asInt())
                        .sum())
                .isEqualTo(8000);
    }

    /** Two kinds of telemetry, weather and text, with copies and restarts, on a walk round the antimeridian. */
    private List<String> log(int seconds) {
        List<String> log = new ArrayList<>();
        double latitude = 0;
        double east = 0;
        for (int i = 0; i < LINES; i++) {
            latitude += random.nextGaussian() / 50;
            east += random.nextGaussian() / 50;
            String place = Sender.position(latitude, east < 0 ? east + 180 : east - 180);
            String text = switch (i % 10) {
                case 7 ->
                    "T#%03d,%d.5,,%d,0,0,1010101%d"
                            .formatted(i / 10, random.nextInt(99), random.nextInt(9), i / 10 % 2);
                case 8 ->
                    place.replace("/O", "/_").replaceFirst("O$", "_")
                            + "%03d/004g005t0%dr%03d"
                                    .formatted(1 + random.nextInt(360), 10 + random.nextInt(80), random.nextInt(9))
                            + (random.nextInt(9) == 0 ? "" : "P%03d".formatted(i / 10 % 86 * 3));
                case 9 -> place + "12." + random.nextInt(10) + "V";
                default ->
                    place + "/A=00" + (1000 + random.nextInt(900))
                            + Sender.block(
                                    (i - i / 10 * 3) % 3000,
                                    random.ints(3, 0, 8281).toArray());
            };
            for (int copy = 0; copy < (random.nextInt(20) == 0 ? 2 : 1); copy++) {
                log.add("%s N0LONG>APZ001,qAR,N0GATE-%d:%s"
                        .formatted(start.plusSeconds((long) i * seconds + copy), 1 + random.nextInt(4), text));
            }
        }
        return log;
    }

    private void correct(Api api) {
        api.store(
                start + " " + STATION.packet(":N0LONG   :UNIT.degF,Pkts,V"),
                moment() + " " + STATION.packet(":N0LONG   :UNIT.degC,V,Volt"));
        Instant from = moment();
        for (String fields : List.of(
                "'channel': 'a1', 'equation': [0, -0.3, 7], 'from': '%s'".formatted(moment()),
                "'channel': 'a3', 'exclude': true, 'from': '%s', 'to': '%s'".formatted(from, from.plusSeconds(99_000)),
                "'channel': 'altitudeM', 'exclude': true, 'above': 578, 'below': 305.5",
                "'channel': 'text.voltageV', 'equation': [0.01, 1, 0], 'to': '%s'".formatted(moment()),
                "'channel': 'weather.windDirectionDeg', 'equation': [0, 1, 15], 'from': '%s'".formatted(moment()),
                "'channel': 'weather.rainSinceMidnightMm', 'equation': [0, 1.5, 0], 'to': '%s'".formatted(moment()),
                "'channel': 'weather.rainSinceMidnightMm', 'exclude': true, 'above': 64")) {
            api.json("POST", STATION.path("/corrections"), "{" + fields + "}").ok();
        }
    }

    private Instant moment() {
        return start.plusSeconds(200_000 + random.nextInt(300_000));
    }

    private void restart(String... options) {
        service.close();
        service = TestService.on(service.database(), options);
    }

    private void check(String after) {
        JdbcTemplate jdbc = service.jdbc();
        assertThat(jdbc.queryForList("SELECT DISTINCT kind FROM summary"))
                .as(after)
                .hasSize(3);
        String part = "from=" + start.plusSeconds(random.nextInt(30_000)) + "&to=" + start.plusSeconds(650_000);
        checkSeries(after, "", 7);
        checkSeries(after, part + "&channels=a1,text.voltageV", 90);
        RowFigures rows = new RowFigures(get("/readings?limit=10000").get("rows"));
        rows.check(after, service.api(), STATION, "hour", "Asia/Kathmandu", null);
        rows.check(after, service.api(), STATION, "day", "America/St_Johns", moment());
        rows.check(after, service.api(), STATION, "week", "Europe/Rome", null);
        rows.check(after, service.api(), STATION, "month", "Pacific/Chatham", moment());
        checkReceivers(after);
        assertThat(get("").at("/totals/samples").asInt())
                .as(after)
                .isEqualTo(service.api().samples(STATION.name()).size());

        List<String> queries = List.of(
                "",
                "/telemetry/series?points=20",
                "/readings/series?points=3&definitions=latest",
                "/readings/statistics?every=all",
                "/readings/statistics?timezone=Asia/Kolkata&" + part,
                "/track?points=300",
                "/track?points=40&" + part,
                "/receivers?" + part);
        List<JsonNode> summarised = queries.stream().map(this::get).toList();
        jdbc.execute("CREATE TABLE aside AS SELECT * FROM summary; DELETE FROM summary");
        assertThat(queries.stream().map(this::get)).as(after).containsExactlyElementsOf(summarised);
        jdbc.execute("INSERT INTO summary SELECT * FROM aside; DROP TABLE aside");
    }

    private void checkSeries(String after, String query, int points) {
        Deque<JsonNode> rows = new ArrayDeque<>(
                get("/readings?limit=10000&" + query).get("rows").values());
        JsonNode buckets =
                get("/readings/series?points=" + points + "&" + query).get("buckets");
        assertThat(buckets).hasSizeBetween(points / 2, points);
        for (JsonNode bucket : buckets) {
            List<JsonNode> own = Stream.generate(rows::removeFirst)
                    .limit(bucket.get("count").asInt())
                    .toList();
            assertThat(List.of(bucket.get("time"), bucket.get("until")))
                    .as(after)
                    .containsExactly(
                            own.get(0).get("time"), own.get(own.size() - 1).get("time"));
            Map<String, List<RowFigures.Value>> channels = RowFigures.byChannel(own);
            assertThat(bucket.get("mean").propertyNames()).containsExactlyInAnyOrderElementsOf(channels.keySet());
            channels.forEach((key, values) -> RowFigures.checkSpread(
                    after, key, values, part -> bucket.get(part).get(key)));
        }
        assertThat(rows).as(after).isEmpty();
    }

    private void checkReceivers(String after) {
        List<Packet> packets = Api.each(get("/packets?limit=10000").get("packets"), "/raw").stream()
                .map(raw -> PacketDecoder.UNLIMITED.decode(raw.getBytes(UTF_8)))
                .toList();
        for (JsonNode receiver : get("/receivers").get("receivers")) {
            List<Packet> heard = packets.stream()
                    .filter(packet -> packet.header()
                            .path()
                            .contains(receiver.get("station").asString()))
                    .toList();
            JsonNode at = receiver.get("position");
            if (at != null) {
                double metres = heard.stream()
                        .map(Packet::fix)
                        .filter(Objects::nonNull)
                        .mapToDouble(fix -> EarthGeometry.metres(
                                at.get("latitude").asDouble(),
                                at.get("longitude").asDouble(),
                                fix.latitude(),
                                fix.longitude()))
                        .max()
                        .orElseThrow();
                assertThat(receiver.get("maxDistanceKm").asDouble())
                        .as(after)
                        .isEqualTo(Math.round(metres / 100) / 10.0);
                assertThat(receiver.get("packets").asInt()).as(after).isEqualTo(heard.size());
            }
        }
    }

    private JsonNode get(String query) {
        return service.api().get(STATION.path(query)).ok();
    }
}
