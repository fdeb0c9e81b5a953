package org.aprstelemetry.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A client of {@code /stream} that keeps what it hears. */
public final class EventStream implements AutoCloseable {
    private static final String END = "end of stream";

    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    private final Stream<String> body;

    public EventStream(Api api, String query) {
        HttpResponse<Stream<String>> response = api.send(
                "GET", "/stream" + query, HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofLines());
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("text/event-stream");
        this.body = response.body();
        Thread reader = new Thread(() -> {
            try {
                body.forEach(lines::add);
            } catch (UncheckedIOException broken) {
                // A broken stream has ended too.
            }
            lines.add(END);
        });
        reader.setDaemon(true);
        reader.start();
    }

    /** The data of the next event, which must have this name. */
    public JsonNode next(String name) throws InterruptedException {
        assertThat(nextLine("event: ")).isEqualTo(name);
        return Api.JSON.readTree(nextLine("data: "));
    }

    /** The rest of the next line that starts so. */
    public String nextLine(String start) throws InterruptedException {
        Instant deadline = Instant.now().plusSeconds(60);
        while (Instant.now().isBefore(deadline)) {
            String line = lines.poll(1, TimeUnit.SECONDS);
            if (line != null && line.startsWith(start)) {
                return line.substring(start.length());
            }
        }
        throw new AssertionError("No line starts with " + start);
    }

    public void awaitEnd() throws InterruptedException {
        nextLine(END);
    }

    @Override
    public void close() {
        body.close();
    }
}
