package org.aprstelemetry.history;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TransmitOrderPropertyTest {
    private static final long MINUTE = 60_000_000;

    /** A steady counter of any size, of which some packets are lost and others held up for as long as 20 minutes. */
    @Provide
    Arbitrary<List<Tick>> flights() {
        return Arbitraries.randomValue(random -> {
            int size = List.of(256, 1000, 1024, 8192, 8281).get(random.nextInt(5));
            int first = size - 20 - random.nextInt(200);
            List<Tick> arrived = new ArrayList<>();
            for (int sent = 0; sent < 300; sent++) {
                boolean settled = sent >= 5;
                long delay = settled && random.nextInt(15) == 0
                        ? random.nextLong(20 * MINUTE)
                        : random.nextLong(MINUTE / 20);
                // What arrives after the flight has fallen silent could as well be a restart.
                if (!settled || (random.nextInt(8) > 0 && sent * MINUTE + delay < 295 * MINUTE)) {
                    arrived.add(Tick.arrived(sent, (first + sent) % size, sent * MINUTE + delay, true));
                }
            }
            arrived.sort(comparingLong(Tick::arrival));
            return arrived;
        });
    }

    @Provide
    Arbitrary<List<Tick>> nonsense() {
        return Arbitraries.randomValue(random -> {
            long[] clock = {0};
            int range = List.of(3, 20, 300, 9000).get(random.nextInt(4));
            boolean timed = random.nextBoolean();
            return IntStream.range(0, 100)
                    .mapToObj(id ->
                            Tick.arrived(id, random.nextInt(range) - 1, clock[0] += random.nextLong(5 * MINUTE), timed))
                    .toList();
        });
    }

    @Property(seed = "1", tries = 300)
    void steadyCounterComesBackInTheOrderItWasSent(@ForAll("flights") List<Tick> arrived) {
        assertThat(TransmitOrderTest.order(arrived))
                .map(Tick::id)
                .hasSameSizeAs(arrived)
                .isSorted();
    }

    @Property(seed = "1", tries = 500)
    void anyCountersKeepEverySampleWithinAnHourOfItsArrival(@ForAll("nonsense") List<Tick> arrived) {
        List<Tick> ordered = TransmitOrderTest.order(arrived);
        assertThat(ordered.stream().map(Tick::unplaced).sorted(comparingInt(Tick::id)))
                .containsExactlyElementsOf(arrived);
        assertThat(ordered).map(Tick::time).isSorted();
        assertThat(ordered)
                .allMatch(tick ->
                        tick.time() <= tick.arrival() && tick.time() > tick.arrival() - TransmitOrder.HOUR - 1_000_000);
    }
}
