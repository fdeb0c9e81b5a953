package org.aprstelemetry.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FirstInLogTest {
    @Property(seed = "1", tries = 300)
    void orderOfReportingDoesNotMatter(
            @ForAll List<@IntRange(min = 0, max = 12) Integer> lines, @ForAll Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, lines.size()).boxed().toList());
        Collections.shuffle(order, random);
        FirstInLog<Integer> first = new FirstInLog<>(5);
        order.forEach(line -> first.add(line, lines.get(line)));

        assertThat(first.values()).isEqualTo(lines.stream().distinct().limit(5).toList());
    }
}
