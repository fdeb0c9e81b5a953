package org.aprstelemetry.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.aprstelemetry.model.order.TimeSource;
import org.junit.jupiter.api.Test;

class AdaptiveBatcherTest {
    private static final byte[] RAW = "N0CALL>APZ001:>on".getBytes(UTF_8);
    private static final UndecodedPacket ONE = new UndecodedPacket(0, 1, "N0CALL", 0, TimeSource.REAL, false, RAW);

    @Test
    void quickOnesGrowToTheLargest() {
        assertThat(sizes(Duration.ofNanos(1000), 100, 130)).containsExactly(1000, 2000, 4000, 5000, 1000);
    }

    @Test
    void slowOnesShrinkToTheTargetTime() {
        assertThat(sizes(Duration.ofNanos(500_000), 100, 24)).containsExactly(1000, 600, 600, 200);
    }

    @Test
    void stationIsCutOnlyBeyondTheLargest() {
        assertThat(sizes(Duration.ofSeconds(1), 7000, 1)).containsExactly(5000, 2000);
        assertThat(sizes(Duration.ofSeconds(1), 3000, 2)).containsExactly(3000, 3000);
    }

    private static List<Integer> sizes(Duration forEach, int perStation, int stations) {
        List<Integer> sizes = new ArrayList<>();
        AtomicLong clock = new AtomicLong();
        AdaptiveBatcher transactions = new AdaptiveBatcher(
                packets -> {
                    sizes.add(packets.size());
                    clock.addAndGet(forEach.toNanos() * packets.size());
                },
                5000,
                clock::get);
        Collections.nCopies(stations, Collections.nCopies(perStation, ONE)).forEach(transactions::add);
        transactions.flush();
        return sizes;
    }
}
