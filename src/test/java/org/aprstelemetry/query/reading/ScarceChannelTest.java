package org.aprstelemetry.query.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A channel that few rows have is found through the summaries, and must give what reading every row would. */
class ScarceChannelTest {
    private static final Sender STATION = new Sender("N0SCR-1");
    private static final List<Integer> WITH_SECOND_CHANNEL = List.of(700, 701, 4321, 9000);
    private final Api api = TestService.shared();

    @BeforeAll
    static void store() {
        TestService.shared()
                .store(IntStream.range(0, 10_000)
                        .mapToObj(i -> WITH_SECOND_CHANNEL.contains(i)
                                ? STATION.sample(60L * i, i % 8192, 1, i % 8000)
                                : STATION.sample(60L * i, i % 8192, 1))
                        .toList());
        TestService.shared().store(new Sender("N0SCR-2").steady(3000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "&with=N0SCR-2"})
    void pagesHoldEveryRowOfItInBothOrders(String with) {
        List<String> times = WITH_SECOND_CHANNEL.stream()
                .map(minute -> Sender.time(60L * minute))
                .toList();
        assertThat(times("channels=a2" + with)).isEqualTo(times);
        assertThat(times("channels=a2&order=desc" + with))
                .isEqualTo(times.stream().sorted(Comparator.reverseOrder()).toList());
        assertThat(times("channels=b8" + with)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "&with=N0SCR-2"})
    void seriesSpansItsRowsAlone(String with) {
        JsonNode buckets = api.get(STATION.path("/readings/series?points=10&channels=a2" + with))
                .ok()
                .get("buckets");
        assertThat(buckets.valueStream()
                        .mapToInt(bucket -> bucket.get("count").asInt())
                        .sum())
                .isEqualTo(4);
        assertThat(api.get(STATION.path("/readings/series?channels=b8" + with))
                        .ok()
                        .get("buckets"))
                .isEmpty();
    }

    private List<String> times(String query) {
        List<String> times = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page =
                    api.get(STATION.path("/readings?limit=1&" + query + cursor)).ok();
            times.addAll(Api.each(page.get("rows"), "/time"));
            cursor = page.has("next") ? "&cursor=" + page.get("next").asString() : "";
        } while (!cursor.isEmpty());
        return times;
    }
}
