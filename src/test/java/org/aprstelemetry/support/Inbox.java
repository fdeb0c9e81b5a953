package org.aprstelemetry.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A webhook's receiver on loopback, which can fail and stall. */
public final class Inbox implements AutoCloseable {
    /** In place of a status: it takes the request and never answers. */
    public static final int STALL = 0;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<Post> posts = new LinkedBlockingQueue<>();
    private volatile int status = 204;
    private volatile String text = "";
    private volatile Map<String, String> headers = Map.of();

    /** A request, and the status that it got. */
    public record Post(URI uri, HttpHeaders headers, String body, int status) {
        public JsonNode json() {
            return Api.JSON.readTree(body);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        public String text() {
            return json().get("text").asString();
        }
    }

    public Inbox() throws IOException {
        server.setExecutor(threads);
        server.createContext("/", this::receive);
        server.start();
    }

    public String url(String rest) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + rest;
    }

    public void answer(int from) {
        answer(from, "", Map.of());
    }

    public void answer(int from, String text, Map<String, String> headers) {
        this.text = text;
        this.headers = headers;
        status = from;
    }

    /** Waits for the next request. */
    public Post take() {
        return await().pollDelay(Duration.ZERO).until(posts::poll, Objects::nonNull);
    }

    /** Waits for the next request that gets this status. */
    public Post take(int answered) {
        return Stream.generate(this::take)
                .filter(post -> post.status() == answered)
                .findFirst()
                .orElseThrow();
    }

    /** The requests that have not been taken. */
    public List<Post> rest() {
        List<Post> rest = new ArrayList<>();
        posts.drainTo(rest);
        return rest;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void receive(HttpExchange exchange) throws IOException {
        int answer = status;
        posts.add(new Post(
                exchange.getRequestURI(),
                HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                answer));
        if (answer != STALL) {
            exchange.getResponseHeaders().set("Location", "/elsewhere");
            headers.forEach(exchange.getResponseHeaders()::set);
            byte[] body = text.getBytes(UTF_8);
            exchange.sendResponseHeaders(answer, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        }
    }
}
