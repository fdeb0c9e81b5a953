package org.aprstelemetry.history;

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
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A history depends on what was received, and not on how it reached the service. */
class ImportOrderTest {
    private static final int STATIONS = 24;

    private final Api api = TestService.shared();

    @Test
    void anyOrderOfImportsGivesTheSameHistory() {
        Random random = new Random(1);
        List<String> expected = importAll("N0A", lines -> List.of(lines));

        assertThat(importAll("N0B", lines -> parts(lines, 12))).as("in parts").isEqualTo(expected);
        assertThat(importAll("N0C", lines -> parts(reversed(lines), 12)))
                .as("newest line first")
                .isEqualTo(expected);
        assertThat(importAll("N0D", lines -> shuffled(parts(lines, 12), random)))
                .as("parts in any order")
                .isEqualTo(expected);
        assertThat(importAll("N0E", lines -> parts(shuffled(lines, random), 12)))
                .as("lines in any order")
                .isEqualTo(expected);
        assertThat(importAll(
                        "N0F",
                        lines -> List.of(
                                lines.subList(lines.size() / 3, lines.size()),
                                lines.subList(0, lines.size() / 2),
                                lines)))
                .as("overlapping")
                .isEqualTo(expected);
        assertThat(importAll("N0G", lines -> List.of(lines.subList(3, lines.size()), lines.subList(0, 3))))
                .as("the first lines last")
                .isEqualTo(expected);
    }

    @Test
    void oneRequestAtATimeGivesTheSameHistory() {
        assertThat(importAll("N0H", 150, lines -> parts(lines, 250)))
                .isEqualTo(importAll("N0I", 150, lines -> List.of(lines)));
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

            assertThat(state(other.api(), "N0K")).isEqualTo(expected);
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
            List<List<String>> parts = cut.apply(Network.log(new Sender(prefix + seed), seed * 7919L, transmissions));
            IntStream.range(0, parts.size())
                    .forEach(i -> requests.computeIfAbsent(i, any -> new ArrayList<>())
                            .addAll(parts.get(i)));
        }
        return requests.values().stream().filter(request -> !request.isEmpty()).toList();
    }

    /** Every sample, track point and summary, as lines that name no station. */
    private static List<String> state(Api api, String prefix) {
        List<String> state = new ArrayList<>();
        for (int seed = 0; seed < STATIONS; seed++) {
            Sender station = new Sender(prefix + seed);
            String label = seed + " ";
            api.samples(station.name()).forEach(sample -> state.add(label + sample));
            api.get(station.path("/track")).ok().at("/properties/times").forEach(time -> state.add(label + time));
            state.add(label + api.get(station.path("")).body().replace(station.name(), ""));
        }
        return state;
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
