package org.aprstelemetry.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.aprstelemetry.support.Api;

/** Views of a region and of the world, now and a week ago, on the two services that {@link Growth} has filled. */
record MapViews(Traffic traffic, Instant begin, Api small, Api large) {

    private static final String REGION = "bbox=5.5,49,9,53";

    void run() throws Exception {
        byte[] justHeard =
                traffic.timestamped(Instant.now().minusSeconds(traffic.lines().size() / Traffic.PER_SECOND));
        Stream.of(small, large).forEach(api -> api.post("/packets", justHeard).ok());
        String weekAgo = "&at=" + begin.plus(Duration.ofMinutes(4 * 60 + 30));

        report("A region now", REGION + "&last=1h");
        report("A region a week ago", REGION + "&last=1h" + weekAgo);
        report("The world", "");
        report("The world now", "last=1h");
        report("The world a week ago", "last=1h" + weekAgo);
        report("A region's whole week", REGION + "&last=7d&at=" + begin.plus(Duration.ofDays(7)));
    }

    private void report(String work, String query) throws Exception {
        String path = "/map/view?" + query;
        List<Callable<Double>> turns = Stream.of(small, large)
                .<Callable<Double>>map(api -> () -> Timing.get(api, path))
                .toList();
        Timing.report(work, Timing.sideBySide(40, 41, turns), "at 1 million", "at 10 million");

        Api.Answer answer = large.get(path);
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(answer.body().getBytes(StandardCharsets.UTF_8));
        }
        List<String> types = Api.each(answer.ok().get("features"), "/properties/type");
        System.out.printf(
                Locale.ROOT,
                "    %,d markers, %,d tails and %,d clusters in %,d kB gzipped%n",
                types.stream().filter("station"::equals).count(),
                types.stream().filter("tail"::equals).count(),
                types.stream().filter("cluster"::equals).count(),
                gzipped.size() / 1000);
    }
}
