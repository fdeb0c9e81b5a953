package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Sender;

/** A thousand viewers follow one flight in a heap of 256 MB, while the world feed is stored and other clients stall. */
final class Crowd {
    private static final int VIEWERS = 1000;
    private static final int STALLED = 20;
    /** The service has just started, and compiles its code during these. They are reported apart. */
    private static final int WARM_UP = 15;

    private static final int PACKETS = WARM_UP + 60;
    private static final int FEED_A_SECOND = 100;
    private static final Sender FLIGHT = new Sender("N0CALL-11");
    private static final Sender OLD = new Sender("N0CALL-1");
    private static final byte[] EVENT = "event: sample".getBytes(UTF_8);

    private final Traffic traffic;
    private final Path folder;
    private final AtomicLongArray arrivals = new AtomicLongArray(PACKETS);

    Crowd(Traffic traffic, Path folder) {
        this.traffic = traffic;
        this.folder = folder;
    }

    /** How far a viewer has read. */
    private static final class Viewer {
        int matched;
        int events;
    }

    void run() throws Exception {
        List<Closeable> clients = new ArrayList<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        try (PackagedService service = PackagedService.start(Files.createTempDirectory(folder, "crowd"));
                Selector viewers = Selector.open()) {
            Api api = service.api();
            api.store(OLD.steady(100_000));
            for (int i = 0; i < STALLED / 2; i++) {
                clients.add(api.anonymous().open("GET", OLD.path("/telemetry?format=csv"), 0));
                clients.add(api.anonymous().open("POST", "/decode", 100));
            }
            for (int i = 0; i < VIEWERS; i++) {
                clients.add(follow(api, viewers));
            }
            await().until(() -> api.metric("aprs.stream.clients") == VIEWERS);
            Future<Long> refused = threads.submit(() -> fly(api, threads));
            double[] delays = listen(viewers, refused);
            System.out.printf(
                    Locale.ROOT,
                    "%,d viewers got %,d of %,d events: %.0f ms in the median, %.0f ms for 99 in 100, %.0f ms at most; %d requests were refused%n",
                    VIEWERS,
                    delays.length,
                    VIEWERS * (PACKETS - WARM_UP),
                    delays[delays.length / 2],
                    delays[delays.length * 99 / 100],
                    delays[delays.length - 1],
                    refused.get());
            clients.forEach(IOUtils::closeQuietly);
        } finally {
            threads.shutdownNow();
        }
    }

    private static SocketChannel follow(Api api, Selector viewers) throws IOException {
        SocketChannel channel = SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), api.port()));
        channel.write(UTF_8.encode("GET /api/v1/stream?stations=" + FLIGHT.name() + " HTTP/1.0\r\n\r\n"));
        channel.configureBlocking(false).register(viewers, SelectionKey.OP_READ, new Viewer());
        return channel;
    }

    /** Each second brings a packet of the flight amid the feed's, and halfway 30 people open its page at once. */
    private long fly(Api api, ExecutorService threads) throws Exception {
        List<Future<Integer>> pages = new ArrayList<>();
        for (int i = 0; i < PACKETS; i++) {
            ByteArrayOutputStream second = new ByteArrayOutputStream();
            for (byte[] line : traffic.lines().subList(i * FEED_A_SECOND, (i + 1) * FEED_A_SECOND)) {
                second.writeBytes((Sender.time(i) + " ").getBytes(UTF_8));
                second.writeBytes(line);
                second.write('\n');
            }
            second.writeBytes(FLIGHT.sample(i, i, i).getBytes(UTF_8));
            arrivals.set(i, System.nanoTime());
            api.post("/packets", second.toByteArray()).ok();
            for (int viewer = 0; i == PACKETS / 2 && viewer < 30; viewer++) {
                Stream.of("", "/track", "/telemetry/series", "/definitions")
                        .forEach(part -> pages.add(threads.submit(
                                () -> api.anonymous().get(FLIGHT.path(part)).status())));
            }
            TimeUnit.NANOSECONDS.sleep(arrivals.get(i) + TimeUnit.SECONDS.toNanos(1) - System.nanoTime());
        }
        long refused = 0;
        for (Future<Integer> page : pages) {
            refused += page.get() == 200 ? 0 : 1;
        }
        return refused;
    }

    /** The delay of each event that reached a viewer, in milliseconds and in order. */
    private double[] listen(Selector viewers, Future<?> flight) throws IOException {
        DoubleStream.Builder delays = DoubleStream.builder();
        DoubleStream.Builder cold = DoubleStream.builder();
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        while (viewers.select(2000) > 0 || !flight.isDone()) {
            for (SelectionKey key : viewers.selectedKeys()) {
                Viewer viewer = (Viewer) key.attachment();
                if (((SocketChannel) key.channel()).read(buffer.clear()) < 0) {
                    key.cancel();
                }
                for (buffer.flip(); buffer.hasRemaining(); ) {
                    viewer.matched = buffer.get() == EVENT[viewer.matched] ? viewer.matched + 1 : 0;
                    if (viewer.matched == EVENT.length) {
                        viewer.matched = 0;
                        double delay = (System.nanoTime() - arrivals.get(viewer.events)) / 1e6;
                        (viewer.events++ < WARM_UP ? cold : delays).add(delay);
                    }
                }
            }
            viewers.selectedKeys().clear();
        }
        System.out.printf(
                Locale.ROOT,
                "During the warm-up an event took %.0f ms at most%n",
                cold.build().max().orElseThrow());
        return delays.build().sorted().toArray();
    }
}
