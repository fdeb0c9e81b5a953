package org.aprstelemetry.translation.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CheckApiTest {

    private static final String HERE = Sender.position(45.5, 12.25);
    private static final Sender TRACKER = new Sender("N0CHECK-1");

    private final Api api = TestService.shared();

    private JsonNode check(List<String> lines) {
        return api.anonymous().post("/check", String.join("\n", lines)).ok().get("findings");
    }

    private static List<String> summary(JsonNode findings) {
        return findings.valueStream()
                .map(each ->
                        each.get("code").asString() + " " + each.get("severity").asString() + " " + each.get("count"))
                .toList();
    }

    /** The definitions, then a block for each row of a sequence and its values. */
    private static List<String> log(List<String> definitions, IntFunction<int[]> sample, int count) {
        return Stream.concat(
                        definitions.stream().map(text -> TRACKER.definition(0, text)),
                        IntStream.range(0, count)
                                .mapToObj(i -> TRACKER.sample(
                                        60L * i,
                                        sample.apply(i)[0],
                                        Arrays.copyOfRange(sample.apply(i), 1, sample.apply(i).length))))
                .toList();
    }

    @Test
    void gathersEachStationsFaultsGravestFirstAndStoresNothing() {
        JsonNode findings = check(List.of(
                TRACKER.packet(HERE + "!w5K!|!\"#$|"),
                TRACKER.packet(":N0CHECK-1:PARM.Battery"),
                TRACKER.packet(HERE + "!w5K!|!##$|"),
                "N0CHECK-2>APZ001:" + HERE + "|!\"|B|",
                "no packet here"));

        assertThat(summary(findings))
                .containsExactlyInAnyOrder(
                        "telemetry-out-of-range error 1", "no-packet error 1", "dao-before-telemetry warning 2");
        assertThat(findings.get(2).get("lines")).hasToString("[1,3]");
        assertThat(findings.get(2).get("fixed").asString()).endsWith("|!\"#$|!w5K!");
        assertThat(Api.each(findings, "/message"))
                .contains(
                        "Channel 1 came to 8314, and two Base91 digits end at 8280. Clamp it before encoding (Base91 3.6)");
        assertThat(api.get(TRACKER.path("")).status()).isEqualTo(404);
        assertThat(api.post("/check", "\n").status()).isEqualTo(400);
    }

    @Test
    void counterIsStuckOnlyIfTheReadingsChangeAndItIsNoRestart() {
        List<String> named = List.of("PARM.Battery");

        assertThat(summary(check(log(named, i -> new int[] {7, 100 + i}, 6))))
                .containsExactly("counter-stuck warning 6");
        assertThat(summary(check(log(named, i -> new int[] {Math.min(i, 5), 100 + i}, 20))))
                .containsExactly("counter-stuck warning 15");
        assertThat(check(log(named, i -> new int[] {7, 100}, 6))).isEmpty();
        assertThat(check(log(named, i -> new int[] {i < 12 ? 0 : i - 11, 100 + i}, 20)))
                .isEmpty();
    }

    @Test
    void channelIsPinnedOnlyAtALimitThatMeansOne() {
        List<String> definitions = List.of("PARM.Battery,Outside,Solar,Light", "EQNS.0,1,0,0,.1,-70");

        assertThat(check(log(definitions, i -> new int[] {i, 8280, 0, 0, i == 0 ? 300 : 255, 8280}, 8)))
                .singleElement()
                .satisfies(finding -> assertThat(finding.get("message").asString())
                        .startsWith("Channel 1 stays at 8280. Channel 2 stays at 0. That"));
    }

    @Test
    void definitionsAreMissingMisaddressedOrAtOddsWithTheBits() {
        IntFunction<int[]> three = i -> new int[] {i, 185, 369, 1};
        List<String> toSibling = new ArrayList<>(log(List.of(), three, 2));
        toSibling.add(TRACKER.packet(":N0CHECK  :PARM.Battery"));

        assertThat(summary(check(log(List.of(), three, 2)))).containsExactly("no-definitions advice 2");
        assertThat(summary(check(toSibling))).containsExactly("definitions-for-another-station error 1");
        assertThat(check(toSibling).at("/0/fixed").asString()).isEqualTo(TRACKER.packet(":N0CHECK-1:PARM.Battery"));
        toSibling.add("N0CHECK>APZ001:" + HERE + Sender.block(1, 1));
        assertThat(summary(check(toSibling))).containsExactly("no-definitions advice 2");
        assertThat(summary(check(log(List.of("PARM.Bat,Out,,,,Door"), three, 1))))
                .containsExactly("bits-without-five-channels error 1");
        assertThat(summary(check(log(List.of("PARM.Bat,Door,Fan", "BITS.11000000"), three, 1))))
                .containsExactly("bits-without-five-channels advice 1");
        assertThat(check(List.of(
                        TRACKER.definition(0, "PARM.Bat,Out,,,,Door"), TRACKER.packet(HERE + "|ss1122!!!!!!!\"|"))))
                .isEmpty();
    }

    @Test
    void whatAGatewayDidIsOnlyAdvice() {
        String cut = "N0CHECK-3>APZ001,qAR,N0GATE-1:" + HERE + "|!\"#$%&";

        assertThat(summary(check(List.of(cut)))).containsExactly("telemetry-not-closed error 1");
        assertThat(summary(check(List.of(cut, cut + "|")))).containsExactly("telemetry-not-closed error 1");
        assertThat(summary(check(List.of(cut, cut.replace("GATE-1", "GATE-2") + "|"))))
                .containsExactly("telemetry-not-closed advice 1");
        assertThat(summary(check(List.of("N0CHECK-3>T2US0R,qAR,N0GATE:`qF;n*k/]\"6#}"))))
                .containsExactly("invalid-symbol advice 1");
        assertThat(summary(check(List.of("N0CHECK-3>T2US0R:`qF;n*k/]\"6#}"))))
                .containsExactly("invalid-symbol error 1");
    }

    @Test
    void storedStationIsCheckedWithDefinitionsBeyondItsLastPackets() {
        Sender defined = new Sender("N0CHKA-1");
        api.store(defined.definition(-60, "PARM.Battery"));
        api.store(defined.steady(1100));
        Sender stuck = new Sender("N0CHKB-1");
        api.store(stuck.line(0, ":N0CHKB   :PARM.Battery"));
        api.store(IntStream.range(1, 7)
                .mapToObj(i -> stuck.sample(600L * i, 7, i))
                .toList());

        assertThat(api.get(defined.path("/check")).ok().get("findings")).isEmpty();
        assertThat(api.get(defined.path("")).ok().at("/totals/counterCounts").asBoolean())
                .isTrue();
        assertThat(summary(api.get(stuck.path("/check")).ok().get("findings")))
                .containsExactly("definitions-for-another-station error 1", "counter-stuck warning 6");
        assertThat(api.get(stuck.path("")).ok().at("/totals/counterCounts").asBoolean())
                .isFalse();
    }

    @Test
    void logWithTooManyFaultyStationsIsRefused() {
        String log = IntStream.range(0, 40_000)
                .mapToObj(i -> "N" + i + ">APZ001:!4530")
                .collect(joining("\n"));

        assertThat(api.post("/check", log).problem(413)).contains("split it");
    }
}
