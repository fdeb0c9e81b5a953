package org.aprstelemetry.notification.alert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class AlertRuleTest {
    private final Api api = TestService.shared();
    private final Inbox inbox = new Inbox();

    AlertRuleTest() throws IOException {}

    @AfterEach
    void close() {
        inbox.close();
    }

    private Watched watched(String name, String fields) {
        return new Watched(api, name).rule(inbox.url("/hook"), fields);
    }

    private List<String> told(Watched station) {
        return station.delivered(inbox).stream()
                .map(post ->
                        post.json().get("state").asString() + " " + post.json().get("value"))
                .toList();
    }

    @Test
    void firesOnceAndResolvesOnceByScaledReadings() {
        Watched station = watched("N0ALR-1", "'channel': 'a1', 'below': 11.8, 'margin': 0.3");
        Stream.of("PARM.Battery", "UNIT.V", "EQNS.0,0.1,0").forEach(station::define);
        station.samples(0, 125, 118, 117, 116, 119, 117);
        assertThat(station.view().get("state").asString()).isEqualTo("firing");
        station.samples(6, 121, 122);

        List<Inbox.Post> posts = station.delivered(inbox);
        assertThat(posts)
                .map(Inbox.Post::text)
                .containsExactly(
                        "N0ALR-1: Battery is 11.7 V, below 11.8 V.",
                        "N0ALR-1: Battery is 12.1 V, no longer below 11.8 V.");
        assertThat(posts.get(0).json().propertyNames())
                .containsExactly("alert", "station", "state", "time", "text", "reading", "value");
        assertThat(posts.get(0).json().get("time"))
                .isEqualTo(api.samples("N0ALR-1").get(2).get("time"));
        assertThat(station.view().get("state").asString()).isEqualTo("ok");
        assertThat(station.view().has("lastDelivery")).isTrue();
    }

    @Test
    void readingMustStayBeyondEvenIfItIsAlwaysTheSame() {
        Watched station = watched("N0ALR-2", "'channel': 'text.temperatureC', 'above': 40, 'for': '10m'");
        int[] degrees = {45, 45, 30, 45, 45};
        IntStream.range(0, 5).forEach(i -> station.send(5 * i, Sender.position(1, 1) + "12.1V " + degrees[i] + "C"));
        assertThat(told(station)).isEmpty();

        station.send(25, Sender.position(1, 1) + "12.1V 45C");
        assertThat(told(station)).containsExactly("firing 45");
    }

    @Test
    void correctedReadingsFireNothingAndCountTowardsNoWait() {
        Watched station = watched("N0ALR-22", "'channel': 'a1', 'above': 100, 'for': '2m'");
        String corrections = "/stations/N0ALR-22/corrections";
        station.samples(0, 50, 900);
        api.json("POST", corrections, "{'channel': 'a1', 'exclude': true, 'above': 800}");
        api.json("POST", corrections, "{'channel': 'a1', 'equation': [0, 1, -10]}");
        station.samples(2, 950, 950, 950, 120, 105, 120, 120);
        assertThat(told(station)).isEmpty();

        station.samples(9, 120);
        assertThat(told(station)).containsExactly("firing 110");
    }

    @Test
    void copiesLatePacketsAndOldLogsTellNothing() {
        Watched station = watched("N0ALR-3", "'channel': 'a1', 'below': 100");
        api.store(new Sender("N0ALR-3").steady(5));
        station.samples(0, 120, 120, 120);
        station.samples(4, 120);
        station.send(4.3, "T#003,50");
        assertThat(api.samples("N0ALR-3").get(8).get("late").asBoolean()).isTrue();
        station.samples(6, 120);
        station.samples(5, 50);
        assertThat(told(station)).isEmpty();

        station.samples(7, 60, 120);
        station.send(8.5, "T#007,60");
        assertThat(told(station)).containsExactly("firing 60", "resolved 120");
    }

    @Test
    void lateGoodReadingBreaksTheRunAndOneBatchMayHoldBothEvents() {
        Watched station = watched("N0ALR-4", "'channel': 'a1', 'below': 100, 'for': '4m'");
        station.samples(0, 50, 51);
        station.samples(3, 53);
        station.samples(2, 120);
        api.store(IntStream.rangeClosed(4, 9)
                .mapToObj(i -> station.sample(i, i < 9 ? 50 + i : 120))
                .toList());

        assertThat(told(station)).containsExactly("firing 57", "resolved 120");
    }

    @Test
    void newThresholdMustLastAfresh() {
        Watched station = watched("N0ALR-9", "'channel': 'a1', 'below': 130, 'for': '30m'");
        station.samples(0, 125);
        station.rule(inbox.url(""), "'channel': 'a1', 'below': 100, 'for': '30m'")
                .samples(40, 90);

        assertThat(told(station)).isEmpty();
    }

    @Test
    void flightTellsOfEachMilestoneOnceAndAnOldOneOfNone() {
        Watched station = watched("N0ALR-5", "'flight': true");
        IntFunction<String> fix = minute -> Sender.position(-31, minute / 200.0)
                + "/A=%06d"
                        .formatted(400 + minute % 2 + Math.max(0, Math.min((minute - 2) * 1000, (44 - minute) * 2000)));
        api.store(IntStream.range(0, 48)
                .mapToObj(i -> station.line(i - 5000, fix.apply(i)))
                .toList());
        IntStream.range(0, 48).forEach(i -> station.send(i, fix.apply(i)));

        assertThat(station.delivered(inbox))
                .map(Inbox.Post::text)
                .satisfiesExactly(
                        text -> assertThat(text).startsWith("N0ALR-5 was launched from -31.00000"),
                        text -> assertThat(text).contains("has burst at 8656 m, and should land near"),
                        text -> assertThat(text).contains("has landed at"));
    }

    @Test
    void nameFromTheAirMentionsNobody() {
        Watched station = watched("N0ALR-6", "'channel': 'a1', 'below': 100, 'format': 'text'");
        station.define("PARM.@everyone<!here>[a](http://b)");
        station.define("UNIT.°C@all");
        station.samples(0, 50);

        Inbox.Post post = inbox.take();
        assertThat(post.body())
                .startsWith("N0ALR-6: ")
                .contains("everyone", "°C")
                .doesNotContain("@", "<", "[", "://");
        assertThat(post.header("Content-Type")).isEqualTo("text/plain; charset=utf-8");
        assertThat(post.headers().map().toString()).doesNotContain("everyone");
    }

    @Test
    void ruleIsReadChangedAndSentBackWithItsSecretsAndState() {
        Watched station = new Watched(api, "N0ALR-7")
                .rule(
                        inbox.url("/hush1?auth=hush2").replace("//", "//hush3:hush%404@"),
                        "'channel': 'a1', 'below': 100, 'secret': 'whsec_hushhushhushhushhushhushhushhush'");
        station.samples(0, 50);
        station.delivered(inbox);
        assertThat(api.get("/alerts").body())
                .contains('"' + inbox.url("") + '"')
                .doesNotContain("hush");

        JsonNode edited = api.json(
                        "PUT", station.path(), station.view().toString().replace("\"below\":100", "\"below\":40"))
                .ok();
        assertThat(edited.get("state").asString()).isEqualTo("firing");
        station.samples(1, 50);
        Inbox.Post post = inbox.take();
        assertThat(post.text()).endsWith("no longer below 40.");
        assertThat(post.uri()).hasToString("/hush1?auth=hush2");
        assertThat(post.header("Authorization")).isEqualTo("Basic aHVzaDM6aHVzaEA0");
        assertThat(post.header("webhook-signature")).startsWith("v1,");

        api.json("PUT", station.path(), "{'station': 'N0ALR-7', 'flight': true, 'secret': ''}")
                .ok();
        api.post(station.path() + "/test", "").ok();
        assertThat(inbox.take().header("webhook-signature")).isNull();

        assertThat(api.anonymous().get("/alerts").status()).isEqualTo(401);
        assertThat(api.anonymous().get(station.path()).status()).isEqualTo(401);
        assertThat(api.delete(station.path()).status()).isEqualTo(204);
        assertThat(api.get(station.path()).problem(404)).contains("N0ALR-7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'format': 'text'                                  | no condition
            'flight': false                                   | no condition
            'flight': true, 'silentFor': '1h'                 | silentFor, flight
            'channel': 'a1', 'below': 1, 'above': 2           | below, above
            'channel': 'a1'                                   | below or above is missing
            'below': 1                                        | channel is missing
            'channel': 'a6', 'below': 1                       | channel is "a6"
            'channel': 'a1', 'below': 1e99                    | below is
            'channel': 'a1', 'below': 1, 'margin': -1         | margin is -1
            'channel': 'a1', 'below': 1, 'for': 'a while'     | for is "a while"
            'silentFor': '30'                                 | silentFor is "30"
            'silentFor': '0s'                                 | silentFor is "0s"
            'silentFor': '99999999999999999d'                 | silentFor is
            'silentFor': '1h', 'for': '1m'                    | for is "1m"
            'flight': true, 'colour': 'red'                   | colour is not a field
            'flight': true, 'format': 'xml'                   | format is "xml"
            'flight': true                                    | url is missing
            'flight': true, 'url': 'file:///hush'             | url is malformed
            'flight': true, 'url': 'http://a:hush@b@c/'       | url is malformed
            'flight': true, 'url': 'http://a/hush hush'       | url is malformed
            'flight': true, 'secret': whsec_hush              | not valid JSON
            'flight': true, 'url': 'http://a', 'secret': 'whsec_hushhush' | 24 bytes
            'flight': true, 'url': 'http://a', 'secret': 'hush' | secret is malformed
            """)
    void badRuleIsRefusedByName(String fields, String named) {
        assertThat(api.json("PUT", "/alerts/bad", "{'station': 'N0ALR-8', " + fields + "}")
                        .problem(400))
                .contains(named)
                .doesNotContain("hush");
        assertThat(api.get("/alerts/bad").status()).isEqualTo(404);
    }
}
