package org.aprstelemetry.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Daemon;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.Programs;
import org.aprstelemetry.support.Sender;

/** What a live feed costs in a heap of 256 MB. The compared jars run at the same time, and hear the same packets. */
final class LiveFeed {
    private static final int SECONDS = 40;
    private static final int VIEWERS = 50;
    private static final int WARM_UP_REQUESTS = 600;
    private static final int WARM_UP_LINES = 75;
    private static final int PROBES = 21;

    private final Traffic traffic;
    private final Path folder;
    private final List<Instance> instances = new ArrayList<>();
    private final Deque<AutoCloseable> open = new ArrayDeque<>();
    private int sent;

    private record Instance(PackagedService service, Socket link, Connection database) {}

    LiveFeed(Traffic traffic, Path folder) {
        this.traffic = traffic;
        this.folder = folder;
    }

    void alone() throws Exception {
        try {
            start();
            warmUp();
            measure("Feed");
            measureDelay();
        } finally {
            closeAll();
        }
    }

    void withMqttAndViewers() throws Exception {
        try {
            int port = PackagedService.freePort();
            open.push(new Daemon(folder, port, Programs.require("the MQTT benchmark", "mosquitto"), "-p", port));
            start("--aprs.mqtt.url=tcp://127.0.0.1:" + port);
            warmUp();
            List<Socket> viewers = new ArrayList<>();
            for (Instance each : instances) {
                for (int i = 0; i < VIEWERS; i++) {
                    viewers.add(view(each.service().api()));
                }
            }
            feed(Traffic.PER_SECOND, SECONDS / 2);
            measure("Feed, MQTT and 50 viewers");
            viewers.forEach(IOUtils::closeQuietly);

            // Each jar has the machine to itself for this.
            List<Instance> all = List.copyOf(instances);
            double[] dropped = new double[all.size()];
            for (int i = 0; i < all.size(); i++) {
                Api api = all.get(i).service().api();
                double before = api.metric("aprs.mqtt.dropped");
                feed(List.of(all.get(i)), 10 * Traffic.PER_SECOND, SECONDS);
                dropped[i] = api.metric("aprs.mqtt.dropped") - before;
                all.get(i).service().close();
            }
            Jars.report("MQTT at 1,000 packets a second, dropped", "rows", dropped);
        } finally {
            closeAll();
        }
    }

    private void start(String... options) throws IOException, SQLException {
        for (Path jar : Jars.compared()) {
            LoopbackServer server = new LoopbackServer();
            open.push(server);
            PackagedService service = PackagedService.start(
                    jar,
                    Files.createTempDirectory(folder, "live"),
                    server.settings(
                            "is",
                            Stream.concat(Stream.of("--aprs.is.silence=1h"), Stream.of(options))
                                    .toArray(String[]::new)));
            open.push(service);
            Instance instance =
                    new Instance(service, server.accept(), service.database().connect());
            open.push(instance.link());
            open.push(instance.database());
            instance.link().getOutputStream().write("# server\r\n".getBytes(UTF_8));
            instances.add(instance);
        }
    }

    /** A service that has run for hours has compiled its code, and knows most of the stations that it hears. */
    private void warmUp() throws Exception {
        for (int i = 0; i < WARM_UP_REQUESTS; i++) {
            byte[] lines = nextLines(WARM_UP_LINES);
            for (Instance each : instances) {
                Timing.request(each.service().api(), "POST", "/packets", lines);
            }
        }
        feed(Traffic.PER_SECOND, SECONDS / 4);
    }

    private void measure(String work) throws Exception {
        List<ResourceUse> before = used();
        feed(Traffic.PER_SECOND, SECONDS);
        List<ResourceUse> after = used();
        List<ResourceUse> use = IntStream.range(0, after.size())
                .mapToObj(i -> after.get(i).since(before.get(i)))
                .toList();
        Map<String, ToDoubleFunction<ResourceUse>> figures = new LinkedHashMap<>();
        figures.put("commits a second", each -> each.commits() / (double) SECONDS);
        figures.put("% of a core in Java", each -> 100 * each.javaSeconds() / SECONDS);
        figures.put("% of a core in all", each -> 100 * (each.javaSeconds() + each.databaseSeconds()) / SECONDS);
        figures.put(
                "bytes written for a packet", each -> each.writtenBytes() / (double) (SECONDS * Traffic.PER_SECOND));
        figures.forEach((unit, figure) ->
                Jars.report(work, unit, use.stream().mapToDouble(figure).toArray()));
    }

    /** The longest time from a packet's arrival until it can be read, amid the feed. */
    private void measureDelay() throws Exception {
        double[] longest = new double[instances.size()];
        for (int i = 0; i < instances.size(); i++) {
            Instance instance = instances.get(i);
            for (int probe = 0; probe < PROBES; probe++) {
                feed(List.of(instance), Traffic.PER_SECOND, 0.02 * probe + 0.02);
                Sender station = new Sender("N0PR" + probe);
                instance.link().getOutputStream().write((station.packet(">here") + "\r\n").getBytes(UTF_8));
                long start = System.nanoTime();
                while (instance.service().api().get(station.path("")).status() != 200) {
                    feed(List.of(instance), Traffic.PER_SECOND, 0.02);
                }
                longest[i] = Math.max(longest[i], (System.nanoTime() - start) / 1e6);
            }
        }
        Jars.report("Feed, until a packet is readable, at most", "ms", longest);
    }

    private List<ResourceUse> used() throws SQLException {
        List<ResourceUse> used = new ArrayList<>();
        for (Instance each : instances) {
            used.add(ResourceUse.of(each.service(), each.database()));
        }
        return used;
    }

    private void feed(int perSecond, double seconds) throws IOException, InterruptedException {
        feed(instances, perSecond, seconds);
    }

    private void feed(List<Instance> listeners, int perSecond, double seconds)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (int i = 1; i <= perSecond * seconds; i++) {
            byte[] line = nextLines(1);
            for (Instance each : listeners) {
                each.link().getOutputStream().write(line);
            }
            TimeUnit.NANOSECONDS.sleep(start + TimeUnit.SECONDS.toNanos(i) / perSecond - System.nanoTime());
        }
    }

    private byte[] nextLines(int count) {
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            lines.writeBytes(traffic.lines().get(sent++ % traffic.lines().size()));
            lines.writeBytes("\r\n".getBytes(UTF_8));
        }
        return lines.toByteArray();
    }

    private static Socket view(Api api) throws IOException {
        Socket viewer = api.anonymous().open("GET", "/stream", 0);
        Thread reader = new Thread(() -> {
            try {
                viewer.getInputStream().transferTo(OutputStream.nullOutputStream());
            } catch (IOException closed) {
                // The measurement is over.
            }
        });
        reader.setDaemon(true);
        reader.start();
        return viewer;
    }

    private void closeAll() throws Exception {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }
}
