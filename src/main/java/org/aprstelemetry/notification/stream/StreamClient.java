package org.aprstelemetry.notification.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;

/** One client of the event stream. It has its own writer thread, so a slow client cannot delay the others. */
final class StreamClient implements Runnable {

    private static final int WRITE_SIZE = 1 << 15;

    private final StreamFilter filter;
    private final ResponseBodyEmitter emitter;
    private final Duration heartbeat;
    private final Clock clock;
    private final Queue<String> waiting = new ConcurrentLinkedQueue<>();
    private final Semaphore wakeUps = new Semaphore(0);
    private final AtomicLong waitingCharacters = new AtomicLong();
    private volatile boolean closed;
    private long nextHeartbeat = System.nanoTime();

    StreamClient(StreamFilter filter, ResponseBodyEmitter emitter, Duration heartbeat, Clock clock) {
        this.clock = clock;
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
        wakeUps.release();
    }

    void flush() {
        if (!waiting.isEmpty()) {
            wakeUps.release();
        }
    }

    /** Writes events until the client is closed. Heartbeats reveal a client that vanished without disconnecting. */
    @Override
    public void run() {
        try {

            while (!closed) {
                String chunk = nextChunk();
                if (!chunk.isEmpty()) {
                    emitter.send(chunk.getBytes(UTF_8));
                }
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
        if (waiting.isEmpty() && wakeUps.tryAcquire(nextHeartbeat - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            wakeUps.drainPermits();
        }
        StringBuilder events = new StringBuilder();
        while (events.length() < WRITE_SIZE && !waiting.isEmpty()) {
            events.append(requireNonNullElse(waiting.poll(), ""));
        }
        waitingCharacters.addAndGet(-events.length());
        if (System.nanoTime() - nextHeartbeat >= 0 && !closed) {
            nextHeartbeat = System.nanoTime() + heartbeat.toNanos();
            // A page cannot see a comment, so it may ask for an event instead.
            events.append(
                    filter.events().contains(EventName.HEARTBEAT)
                            ? EventName.HEARTBEAT.with("{\"time\":\"%s\",\"intervalSeconds\":%s}"
                                    .formatted(
                                            clock.instant().truncatedTo(ChronoUnit.MILLIS),
                                            heartbeat.toMillis() / 1000.0))
                            : ": heartbeat\n\n");
        }
        return events.toString();
    }
}
