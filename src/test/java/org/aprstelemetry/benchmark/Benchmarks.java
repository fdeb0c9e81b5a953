package org.aprstelemetry.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;

/** Runs the benchmarks that docs/benchmarks.md describes, or those named in the property {@code only}. */
public final class Benchmarks {
    private static final String ALL =
            "codec,decode,store,bulk,history,age,start,live,mqtt,import,cost,rules,readers,crowd,growth";

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Traffic traffic = Traffic.load();
        Path folder = Files.createTempDirectory("aprs-benchmark");
        String only = System.getProperty("only", "");
        System.out.printf(
                Locale.ROOT,
                "%s, %,d lines; Java %s, %d processors%n",
                traffic.name(),
                traffic.lines().size(),
                Runtime.version(),
                Runtime.getRuntime().availableProcessors());
        try {
            Throughput throughput = new Throughput(traffic, folder);
            for (String name : (only.isBlank() ? ALL : only).split(",", -1)) {
                switch (name) {
                    case "codec" -> throughput.codec();
                    case "decode" -> throughput.decode();
                    case "store" -> throughput.store();
                    case "bulk" -> new BulkSql(traffic, folder).run();
                    case "history" -> new LongHistory(folder).run();
                    case "age" -> new Age(folder).run();
                    case "start" -> new Start(folder).run();
                    case "live" -> new LiveFeed(traffic, folder).alone();
                    case "mqtt" -> new LiveFeed(traffic, folder).withMqttAndViewers();
                    case "import" -> new SmallHeap(traffic, folder).importAMillion();
                    case "cost" -> new StoringCost(traffic, folder).run();
                    case "rules" -> new SmallHeap(traffic, folder).rules();
                    case "readers" -> new SmallHeap(traffic, folder).readers();
                    case "crowd" -> new Crowd(traffic, folder).run();
                    case "growth" -> new Growth(traffic, folder).run();
                    default ->
                        throw new IllegalArgumentException("There is no benchmark " + name + "; there are " + ALL);
                }
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
