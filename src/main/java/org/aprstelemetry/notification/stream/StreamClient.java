package org.aprstelemetry.notification.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;

/** One listener. A thread of its own writes to it, so that it can hold up nobody else. */
final class StreamClient implements Runnable {

    private static final int WRITE_SIZE = 1 << 15;

    private final StreamFilter filter;
    private final ResponseBodyEmitter emitter;
    private final Duration heartbeat;
    private final BlockingQueue<String> waiting = new LinkedBlockingQueue<>();
    private final AtomicLong waitingCharacters = new AtomicLong();
    private volatile boolean closed;

    StreamClient(StreamFilter filter, ResponseBodyEmitter emitter, Duration heartbeat) {
        this.filter = filter;
        this.emitter = emitter;
        this.heartbeat = heartbeat;
        emitter.onCompletion(this::close);
    }

    StreamFilter filter() {
        return filter;
    }

    /** Never blocks. A client that falls further behind than its allowance of characters is closed. */
    void offer(String event, long allowance) {
        if (closed) {
            return;
        }
        if (waitingCharacters.addAndGet(event.length()) > allowance) {
            close();
        } else {
            waiting.add(event);
        }
    }

    void close() {
        closed = true;
        waiting.clear();
        waiting.add("");
    }

    /** Returns when the client is gone. The heartbeat is how a client that went without a word is found out. */
    @Override
    public void run() {
        try {

            while (!closed) {
                emitter.send(next().getBytes(UTF_8));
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

    private String next() throws InterruptedException {
        String first = waiting.poll(heartbeat.toMillis(), TimeUnit.MILLISECONDS);
        if (first == null) {
            return ": heartbeat\n\n";
        }
        StringBuilder events = new StringBuilder(first);
        while (events.length() < WRITE_SIZE && !waiting.isEmpty()) {
            events.append(requireNonNullElse(waiting.poll(), ""));
        }
        waitingCharacters.addAndGet(-events.length());
        return events.toString();
    }
}
