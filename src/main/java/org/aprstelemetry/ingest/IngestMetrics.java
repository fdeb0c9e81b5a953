package org.aprstelemetry.ingest;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import org.aprstelemetry.codec.Notice;
import org.springframework.stereotype.Component;

/** The counters that Prometheus reads. */
@Component
final class IngestMetrics {
    private final MeterRegistry registry;
    private final Counter packets;
    private final Counter samples;
    private final Counter duplicates;
    private final Counter late;

    IngestMetrics(MeterRegistry registry) {
        this.registry = registry;
        this.packets = counter("aprs.packets", "Receptions that went through ingest");
        this.samples = counter("aprs.samples", "Samples added to histories");
        this.duplicates =
                counter("aprs.duplicates", "Packets that were stored before, or are further copies of a sample");
        this.late = counter("aprs.late.samples", "Samples that arrived after a successor");
    }

    void stored(int receptions, BatchCounts counts) {
        packets.increment(receptions);
        samples.increment(Math.max(0, counts.samples()));
        duplicates.increment(counts.duplicates());
        late.increment(counts.late());
    }

    void rejected(Notice error) {
        Counter.builder("aprs.errors")
                .description("Lines with an error")
                .tag("code", error.code())
                .register(registry)
                .increment();
    }

    private Counter counter(String name, String description) {
        return Counter.builder(name).description(description).register(registry);
    }
}
