package org.aprstelemetry.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;

/** One listener. A thread of its own writes to it, so that it can hold up nobody else. */
final class Client implements Runnable {
    /** More than one batch of an import brings at once. The texts are shared between clients. */
    private static final int MOST_WAITING = 50_000;

    private static final int EVENTS_PER_WRITE = 200;

    private final Interest interest;
    private final ResponseBodyEmitter emitter;
    private final Duration heartbeat;
    private final BlockingQueue<String> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
    private volatile boolean closed;

    Client(Interest interest, ResponseBodyEmitter emitter, Duration heartbeat) {
        this.interest = interest;
        this.emitter = emitter;
        this.heartbeat = heartbeat;
        emitter.onCompletion(this::close);
    }

    Interest interest() {
        return interest;
    }

    /** Never blocks. A client that has fallen too far behind is closed. */
    void offer(String event) {
        if (!closed && !waiting.offer(event)) {
            close();
        }
    }

    void close() {
        closed = true;
        waiting.clear();
        waiting.offer("");
    }

    /** Returns when the client is gone. The heartbeat is how a client that went without a word is found out. */
    @Override
    public void run() {
        try {
            List<String> events = new ArrayList<>(List.of(": connected\n\n"));
            while (!closed) {
                waiting.drainTo(events, EVENTS_PER_WRITE);
                emitter.send(String.join("", events).getBytes(UTF_8));
                events.clear();
                events.add(requireNonNullElse(
                        waiting.poll(heartbeat.toMillis(), TimeUnit.MILLISECONDS), ": heartbeat\n\n"));
            }
            emitter.complete();
        } catch (IOException | IllegalStateException gone) {
            // The container ends a request whose connection has failed.
            close();
        } catch (InterruptedException e) {
            emitter.complete();
            Thread.currentThread().interrupt();
        }
    }
}
