package org.aprstelemetry.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;

/** Clocks and medians. */
final class Timing {
    private Timing() {}

    static double seconds(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Runs the measurements in turns, so that all meet the same noise, and returns the median of each. */
    static double[] sideBySide(int warmUps, int rounds, List<Callable<Double>> measurements) throws Exception {
        double[][] results = new double[measurements.size()][rounds];
        for (int round = -warmUps; round < rounds; round++) {
            for (int i = 0; i < results.length; i++) {
                results[i][Math.max(0, round)] = measurements.get(i).call();
            }
        }
        return Stream.of(results)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
                .toArray();
    }

    /** Sends a request over a plain socket, which takes next to none of the processor from the service. */
    static long request(Api api, String method, String path, byte[] body) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(api.url(path)).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestMethod(method);
        connection.setRequestProperty("Authorization", "Bearer " + Api.TOKEN);
        connection.setRequestProperty("Accept", "application/x-ndjson, */*");
        if (body.length > 0) {
            connection.setDoOutput(true);
            connection.setFixedLengthStreamingMode(body.length);
            connection.getOutputStream().write(body);
        }
        try (InputStream answer = connection.getInputStream()) {
            return answer.transferTo(OutputStream.nullOutputStream());
        }
    }

    static double get(Api api, String path) throws Exception {
        return seconds(() -> request(api, "GET", path, new byte[0]));
    }

    /** Prints a row that compares two times. */
    static void report(String work, double[] seconds, String first, String second) {
        System.out.printf(
                Locale.ROOT,
                "%-22s %7.1f ms %s, %7.1f ms %s   %4.2fx%n",
                work,
                1e3 * seconds[0],
                first,
                1e3 * seconds[1],
                second,
                seconds[1] / seconds[0]);
    }
}
