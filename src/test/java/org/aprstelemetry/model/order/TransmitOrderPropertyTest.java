package org.aprstelemetry.model.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.aprstelemetry.support.Network;
import org.aprstelemetry.support.Sender;

class TransmitOrderPropertyTest {
    private static final Sender STATION = new Sender("N0CALL");

    /** A steady counter of any size, of which some packets are lost and others held up for as long as 20 minutes. */
    @Provide
    Arbitrary<List<String>> flights() {
        return Arbitraries.randomValue(random -> {
            int size = List.of(256, 1000, 1024, 8192, 8281).get(random.nextInt(5));
            int first = size - 20 - random.nextInt(200);
            List<String> log = new ArrayList<>();
            for (int sent = 0; sent < 300; sent++) {
                boolean settled = sent >= 5;
                long arrival = 60L * sent + random.nextInt(settled && random.nextInt(15) == 0 ? 1200 : 3);
                // What arrives after the flight has fallen silent could as well be a restart.
                if (!settled || (random.nextInt(8) > 0 && arrival < 295 * 60)) {
                    log.add(STATION.sample(arrival, (first + sent) % size, sent));
                }
            }
            return log;
        });
    }

    @Provide
    Arbitrary<List<String>> nonsense() {
        return Arbitraries.randomValue(random -> {
            long[] clock = {0};
            int range = List.of(3, 20, 300, 9000).get(random.nextInt(4));
            boolean timed = random.nextBoolean();
            return IntStream.range(0, 100)
                    .mapToObj(id -> "T#" + random.nextInt(range) + "," + id)
                    .map(content ->
                            timed ? STATION.line(clock[0] += random.nextInt(300), content) : STATION.packet(content))
                    .toList();
        });
    }

    @Property(seed = "1", tries = 100)
    void steadyCounterComesBackInTheOrderItWasSent(@ForAll("flights") List<String> log) {
        assertThat(Logs.decide(log))
                .map(sample -> sample.content().telemetry().raw().get(0))
                .hasSameSizeAs(log)
                .isSorted();
    }

    @Property(seed = "1", tries = 300)
    void anyCountersKeepEverySampleWithinReachOfItsArrival(@ForAll("nonsense") List<String> log) {
        List<Transmission> decided = Logs.decide(log);

        assertThat(decided).map(Transmission::first).containsExactlyInAnyOrderElementsOf(Logs.arrivals(log));
        assertThat(decided)
                .allMatch(sample ->
                        sample.time() <= sample.arrival() && sample.time() >= sample.arrival() - Delays.MAX_DELAY);
    }

    @Property(seed = "1", tries = 60)
    void decidingAgainChangesNothing(@ForAll long seed, @ForAll @IntRange(max = 150) int start) {
        List<Arrival> arrivals =
                Logs.whole(Logs.arrivals(Network.log(STATION, seed, 300))).arrivals();
        List<Transmission> whole = TransmitOrder.decide(List.of(), Logs.whole(arrivals));
        long from = arrivals.get(start).at();
        List<Arrival> rest =
                arrivals.stream().filter(arrival -> arrival.at() >= from).toList();

        assertThat(TransmitOrder.decide(
                        whole, new ArrivalWindow(from, arrivals.get(start + 50).at(), rest, Map.of())))
                .isEqualTo(whole);
    }
}
