package org.aprstelemetry.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.storage.origin.Origin;
import org.aprstelemetry.storage.reception.Reception;
import org.junit.jupiter.api.Test;

class AdaptiveBatcherTest {
    private static final byte[] RAW = "N0CALL>APZ001:>on".getBytes(UTF_8);
    private static final Reception ONE =
            new Reception(0, TimeSource.REAL, Origin.NONE, RAW, PacketDecoder.UNLIMITED.decode(RAW));

    @Test
    void quickOnesGrowToTheLargest() {
        assertThat(sizes(Duration.ofNanos(1000), 100, 130)).containsExactly(1000, 2000, 4000, 5000, 1000);
    }

    @Test
    void slowOnesShrinkToAQuarterOfASecond() {
        assertThat(sizes(Duration.ofNanos(500_000), 100, 22)).containsExactly(1000, 500, 500, 200);
    }

    @Test
    void stationIsNotCut() {
        assertThat(sizes(Duration.ofSeconds(1), 3000, 2)).containsExactly(3000, 3000);
    }

    private static List<Integer> sizes(Duration forEach, int perStation, int stations) {
        List<Integer> sizes = new ArrayList<>();
        AtomicLong clock = new AtomicLong();
        AdaptiveBatcher transactions = new AdaptiveBatcher(
                receptions -> {
                    sizes.add(receptions.size());
                    clock.addAndGet(forEach.toNanos() * receptions.size());
                    return BatchCounts.NOTHING;
                },
                clock::get);
        Collections.nCopies(stations, Collections.nCopies(perStation, ONE)).forEach(transactions::add);
        transactions.flush();
        return sizes;
    }
}
