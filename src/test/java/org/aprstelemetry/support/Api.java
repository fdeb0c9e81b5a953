package org.aprstelemetry.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client of a running service. It sends the token unless told otherwise. */
public final class Api {
    public static final String TOKEN = "test-token";
    public static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final int port;
    private final Map<String, String> headers;

    public Api(int port) {
        this(port, Map.of("Authorization", "Bearer " + TOKEN));
    }

    private Api(int port, Map<String, String> headers) {
        this.port = port;
        this.headers = headers;
    }

    /** A whole answer. */
    public record Answer(int status, HttpHeaders headers, String body) {
        public JsonNode json() {
            return JSON.readTree(body);
        }

        /** The body of an answer that must be a 200. */
        public JsonNode ok() {
            assertThat(status).as(body).isEqualTo(200);
            return json();
        }

        /** The detail of an answer that must be a problem with this status. */
        public String problem(int expected) {
            assertThat(status).as(body).isEqualTo(expected);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            return json().get("detail").asString();
        }

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }
    }

    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** One field of each element, as text. */
    public static List<String> each(Iterable<JsonNode> elements, String pointer) {
        return StreamSupport.stream(elements.spliterator(), false)
                .map(element -> element.at(pointer))
                .map(value -> value.isString() ? value.asString() : value.toString())
                .toList();
    }

    public int port() {
        return port;
    }

    /** A path is under the API unless it starts with two slashes. */
    public String url(String path) {
        return "http://127.0.0.1:" + port + (path.startsWith("//") ? path.substring(1) : "/api/v1" + path);
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(port, more);
    }

    public Api anonymous() {
        return new Api(port, Map.of());
    }

    public Answer get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer post(String path, String log) {
        return post(path, log.getBytes(UTF_8));
    }

    public Answer post(String path, byte[] body) {
        return send("POST", path, HttpRequest.BodyPublishers.ofByteArray(body));
    }

    /** Takes JSON with single quotes for double ones, which is easier to read in Java. */
    public Answer json(String method, String path, String body) {
        return with("Content-Type", "application/json")
                .send(method, path, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
    }

    public JsonNode store(String... lines) {
        return store(List.of(lines));
    }

    public JsonNode store(List<String> lines) {
        return post("/packets", String.join("\n", lines)).ok();
    }

    /** A station's whole history, page by page. */
    public List<JsonNode> samples(String station) {
        List<JsonNode> samples = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = get("/stations/" + encoded(station) + "/telemetry?limit=10000" + cursor)
                    .ok();
            page.get("samples").forEach(samples::add);
            cursor = page.has("next") ? "&cursor=" + page.get("next").asString() : "";
        } while (!cursor.isEmpty());
        return samples;
    }

    public List<Integer> sequences(String station) {
        return samples(station).stream()
                .map(sample -> sample.get("sequence").asInt())
                .toList();
    }

    /** Returns once no history waits to be derived again. */
    public void awaitRebuild() {
        await().until(() -> get("//actuator/health")
                        .json()
                        .at("/components/rebuild/details/stationsLeft")
                        .asInt(-1)
                == 0);
    }

    /** The value of a metric, summed over its tags. */
    public double metric(String name) {
        return get("//actuator/metrics/" + name)
                .ok()
                .at("/measurements/0/value")
                .asDouble();
    }

    public Answer send(String method, String path, HttpRequest.BodyPublisher body) {
        HttpResponse<String> response = send(method, path, body, HttpResponse.BodyHandlers.ofString(UTF_8));
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    public <T> HttpResponse<T> send(
            String method, String path, HttpRequest.BodyPublisher body, HttpResponse.BodyHandler<T> handler) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url(path))).method(method, body);
        headers.forEach(request::header);
        try {
            return HTTP.send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** A connection that has sent the head of a request, for tests of clients that misbehave. */
    public Socket open(String method, String path, long contentLength) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(8192);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        StringBuilder head = new StringBuilder(method + " /api/v1" + path
                + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: " + contentLength + "\r\n");
        headers.forEach(
                (name, value) -> head.append(name).append(": ").append(value).append("\r\n"));
        socket.getOutputStream().write(head.append("\r\n").toString().getBytes(UTF_8));
        return socket;
    }
}
