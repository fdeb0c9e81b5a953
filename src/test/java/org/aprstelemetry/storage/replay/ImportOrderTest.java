package org.aprstelemetry.storage.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Network;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.Snapshot;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A history depends on what was received, and not on how it reached the service. */
class ImportOrderTest {
    private static final int STATIONS = 22;

    private final Api api = TestService.shared();

    @Test
    void anyOrderOfImportsGivesTheSameHistory() {
        Random random = new Random(1);
        List<String> expected = importAll("N0A", lines -> List.of(lines));

        assertSame("in parts", importAll("N0B", lines -> parts(lines, 12)), expected);
        assertSame("newest line first", importAll("N0C", lines -> parts(reversed(lines), 12)), expected);
        assertSame("parts in any order", importAll("N0D", lines -> shuffled(parts(lines, 12), random)), expected);
        assertSame("lines in any order", importAll("N0E", lines -> parts(shuffled(lines, random), 12)), expected);
        assertSame(
                "overlapping",
                importAll(
                        "N0F",
                        lines -> List.of(
                                lines.subList(lines.size() / 3, lines.size()),
                                lines.subList(0, lines.size() / 2),
                                lines)),
                expected);
        assertSame(
                "the first lines last",
                importAll("N0G", lines -> List.of(lines.subList(3, lines.size()), lines.subList(0, 3))),
                expected);
    }

    @Test
    void oneRequestAtATimeGivesTheSameHistory() {
        assertSame(
                "live",
                importAll("N0H", 120, lines -> parts(lines, 160)),
                importAll("N0I", 120, lines -> List.of(lines)));
    }

    @Test
    void historiesLongerThanAWindowGiveTheSameInAnyOrderAndAfterARebuild() {
        try (TestService service = TestService.alone()) {
            Api own = service.api();
            requests("N0L", 2500, lines -> List.of(lines)).forEach(own::store);
            requests("N0M", 2500, lines -> shuffled(parts(lines, 5), new Random(2)))
                    .forEach(own::store);
            List<String> expected = state(own, "N0L");
            assertSame("parts in any order", state(own, "N0M"), expected);

            service.jdbc().execute("""
                    UPDATE station SET derived_by = 1 WHERE key LIKE 'N0M%';
                    DELETE FROM transmission WHERE station LIKE 'N0M%' AND digest % 7 = 0;
                    UPDATE transmission SET time = coalesce(received_at, time), last_heard = NULL, copies = NULL, restart = true
                    WHERE station LIKE 'N0M%' AND digest % 5 = 0""");
            assertThat(state(own, "N0M")).isNotEqualTo(expected);
            try (TestService restarted = TestService.on(service.database())) {
                restarted.api().awaitRebuild();
                assertSame("rebuilt", state(restarted.api(), "N0M"), expected);
            }
        }
    }

    @Test
    void takingBackARangeLeavesWhatTheRestGives() {
        String from = Sender.time(-10 * 3600 - 3300);
        String to = Sender.time(-8 * 3600);
        Predicate<String> outside = line ->
                line.compareTo(from) < 0 || line.substring(0, to.length()).compareTo(to) > 0;
        importAll("N0N", lines -> List.of(lines));

        for (int seed = 0; seed < STATIONS; seed++) {
            assertThat(api.delete("/stations/N0N" + seed + "/packets?from=" + from + "&to=" + to)
                            .status())
                    .isEqualTo(204);
        }

        assertSame(
                "taken back",
                state(api, "N0N"),
                importAll("N0O", lines -> List.of(lines.stream().filter(outside).toList())));
    }

    @Test
    void takingBackAnImportLeavesWhatTheOthersGive() {
        Function<List<String>, List<List<String>>> thirds = lines -> parts(shuffled(lines, new Random(3)), 3);
        List<List<String>> logs = requests("N0P", 500, thirds);
        api.store(logs.get(0));
        String overlapping = String.join("\n", logs.get(0)) + "\n" + String.join("\n", logs.get(1));
        int id = api.post("/packets?import=wrong", overlapping)
                .ok()
                .get("import")
                .asInt();
        api.store(logs.get(2));

        assertThat(api.delete("/imports/" + id).ok().get("removed").asInt()).isPositive();

        assertSame("taken back", state(api, "N0P"), importAll("N0Q", lines -> {
            List<List<String>> all = thirds.apply(lines);
            // A line that the wrong import brought first is gone with it, though the third log has it too.
            return List.of(
                    all.get(0),
                    all.get(2).stream()
                            .filter(line -> !all.get(1).contains(line))
                            .toList());
        }));
    }

    @Test
    void twoInstancesFedAtOnceAgreeWithOne() throws Exception {
        List<String> expected = importAll("N0J", lines -> List.of(lines));
        try (TestService other = TestService.beside()) {
            List<Callable<JsonNode>> requests = new ArrayList<>();
            for (List<String> request : requests("N0K", 500, lines -> parts(lines, 10))) {
                requests.add(() -> api.store(request));
                requests.add(() -> other.api().store(reversed(request)));
            }
            ExecutorService clients = Executors.newFixedThreadPool(6);
            for (Future<JsonNode> answer : clients.invokeAll(requests)) {
                assertThat(answer.get().get("rejected").asInt()).isZero();
            }
            clients.shutdown();

            assertSame("two instances", state(other.api(), "N0K"), expected);

            api.store(new Sender("N0K99").definition(0, "EQNS.0,2,0"), new Sender("N0K99").sample(0, 1, 10));
            assertThat(Api.each(other.api().samples("N0K99"), "/values")).containsExactly("[20]");
            api.json("PUT", "/stations/N0K99/definitions", "{'equations': [[0, 3, 0]]}")
                    .ok();
            assertThat(Api.each(other.api().samples("N0K99"), "/values")).containsExactly("[30]");
        }
    }

    private List<String> importAll(String prefix, Function<List<String>, List<List<String>>> cut) {
        return importAll(prefix, 500, cut);
    }

    private List<String> importAll(String prefix, int transmissions, Function<List<String>, List<List<String>>> cut) {
        requests(prefix, transmissions, cut).forEach(api::store);
        return state(api, prefix);
    }

    /** Each request holds the next part of every station's log. */
    private static List<List<String>> requests(
            String prefix, int transmissions, Function<List<String>, List<List<String>>> cut) {
        Map<Integer, List<String>> requests = new TreeMap<>();
        for (int seed = 0; seed < STATIONS; seed++) {
            List<List<String>> parts = cut.apply(Network.log(new Sender(prefix + seed), seed, transmissions));
            IntStream.range(0, parts.size())
                    .forEach(i -> requests.computeIfAbsent(i, any -> new ArrayList<>())
                            .addAll(parts.get(i)));
        }
        return requests.values().stream().filter(request -> !request.isEmpty()).toList();
    }

    private static List<String> state(Api api, String prefix) {
        return IntStream.range(0, STATIONS)
                .boxed()
                .flatMap(seed -> Snapshot.of(api, prefix + seed).stream().map(line -> "seed " + seed + ": " + line))
                .toList();
    }

    /** Shows the first difference alone, and not two lists of many thousand lines. */
    private static void assertSame(String how, List<String> actual, List<String> expected) {
        for (int i = 0; i < Math.min(actual.size(), expected.size()); i++) {
            assertThat(actual.get(i)).as(how).isEqualTo(expected.get(i));
        }
        assertThat(actual.size()).as(how).isEqualTo(expected.size());
    }

    private static List<List<String>> parts(List<String> lines, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> lines.subList(lines.size() * i / count, lines.size() * (i + 1) / count))
                .toList();
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
