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

/** One client of the event stream. It has its own writer thread, so a slow client cannot delay the others. */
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

    /** Queues an event without blocking. Closes the client if more than {@code allowance} characters are waiting. */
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

    /** Writes events until the client is closed. Heartbeats reveal a client that vanished without disconnecting. */
    @Override
    public void run() {
        try {

            while (!closed) {
                emitter.send(nextChunk().getBytes(UTF_8));
            }
            emitter.complete();
        } catch (IOException | IllegalStateException gone) {
            // The servlet container completes the request itself when its connection has failed.
            close();
        } catch (InterruptedException e) {
            emitter.complete();
            Thread.currentThread().interrupt();
        }
    }

    private String nextChunk() throws InterruptedException {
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
