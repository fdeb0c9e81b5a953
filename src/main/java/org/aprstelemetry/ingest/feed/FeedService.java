package org.aprstelemetry.ingest.feed;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.ingest.ArrivalClock;
import org.aprstelemetry.ingest.IngestService;
import org.aprstelemetry.platform.ServiceProperties;
import org.aprstelemetry.platform.database.DiskFullDetector;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.health.contributor.CompositeHealthContributor;
import org.springframework.boot.health.contributor.HealthContributor;
import org.springframework.boot.health.contributor.HealthContributors;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Starts and stops the feeds that have a host configured, and reports their health and metrics. */
@Component("feedsHealthContributor")
public final class FeedService implements SmartLifecycle, CompositeHealthContributor {
    private final FeedBuffer buffer;
    private final List<FeedConnection> links;
    private volatile boolean running;

    FeedService(
            List<FeedProtocol> feeds,
            IngestService ingest,
            DiskFullDetector disk,
            Clock clock,
            ArrivalClock arrivals,
            MeterRegistry metrics,
            ServiceProperties settings) {
        this.buffer = new FeedBuffer(ingest, disk, clock, arrivals, settings);
        Counter unarchived = Counter.builder("aprs.feed.unarchived")
                .description("Live packets that were not stored, since their !x! asked for that")
                .register(metrics);
        Consumer<byte[]> receiver =
                settings.obeyNoArchive() ? new NoArchiveFilter(buffer::add, unarchived) : buffer::add;
        this.links = feeds.stream()
                .filter(feed -> !feed.host().isBlank())
                .map(feed -> new FeedConnection(feed, clock, receiver))
                .toList();
        Gauge.builder("aprs.feed.queue.depth", buffer, FeedBuffer::waiting)
                .description("Live packets that wait for the database")
                .register(metrics);
        FunctionCounter.builder("aprs.feed.dropped", buffer, FeedBuffer::dropped)
                .description("Live packets that the full buffer had no room for")
                .register(metrics);
        for (FeedConnection link : links) {
            Gauge.builder("aprs.feed.connected", link, it -> it.isConnected() ? 1 : 0)
                    .tag("feed", link.name())
                    .description("Whether the feed has a link")
                    .register(metrics);
            FunctionCounter.builder("aprs.feed.packets", link, FeedConnection::received)
                    .tag("feed", link.name())
                    .description("Packets that the feed delivered")
                    .register(metrics);
        }
    }

    public boolean areConfigured() {
        return !links.isEmpty();
    }

    public List<FeedStatus> statuses() {
        return links.stream().map(FeedConnection::status).toList();
    }

    /** Whether every feed is connected and the database is keeping up with their packets. */
    public boolean areHealthy() {
        return links.stream().allMatch(FeedConnection::isConnected) && !buffer.isBehind();
    }

    @Override
    public void start() {
        if (!links.isEmpty()) {
            buffer.start();
        }
        links.forEach(FeedConnection::start);
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        try {
            for (FeedConnection link : links) {
                link.stop();
            }
            buffer.stop();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public @Nullable HealthContributor getContributor(String name) {
        return links.stream().filter(link -> link.name().equals(name)).findAny().orElse(null);
    }

    @Override
    public Stream<HealthContributors.Entry> stream() {
        return links.stream().map(link -> new HealthContributors.Entry(link.name(), link));
    }
}
