package org.aprstelemetry.ingest.feed;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.aprstelemetry.platform.StartupException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.util.backoff.BackOffExecution;
import org.springframework.util.backoff.ExponentialBackOff;

/** Keeps one feed connected, on a thread that never waits for the database. */
final class FeedConnection implements HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(FeedConnection.class);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

    /** A link that lasted this long was sound, so the next attempt need not wait long. */
    private static final Duration SOUND = Duration.ofSeconds(30);

    /** Not DOWN: restarting the service, as a supervisor would, does not bring a server back. */
    private static final Status DISCONNECTED = new Status("DISCONNECTED");

    private static final ExponentialBackOff AFTER_FAILURE = doubling(Duration.ofSeconds(1), Duration.ofMinutes(1));
    private static final ExponentialBackOff AFTER_REFUSAL = doubling(Duration.ofSeconds(15), Duration.ofMinutes(10));

    private final Feed feed;
    private final Clock clock;
    private final Consumer<byte[]> packets;
    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final AtomicLong received = new AtomicLong();
    private volatile Socket socket = new Socket();
    private volatile State state;

    /** The last thing that the server said against us, if any. */
    private volatile @Nullable Remark remark;

    private boolean refused;

    private record Remark(String text, Instant time) {}

    private record State(boolean connected, Instant since, String cause) {}

    FeedConnection(Feed feed, Clock clock, Consumer<byte[]> packets) {
        if (feed.port() < 1
                || feed.port() > 65_535
                || feed.silence().toMillis() < 1
                || feed.silence().toDays() > 7) {
            throw new StartupException(
                    "The " + feed.name() + " feed has port " + feed.port() + " and silence " + feed.silence() + ".",
                    "Set a port from 1 to 65535, and a silence from 1ms to 7d.",
                    null);
        }
        this.feed = feed;
        this.clock = clock;
        this.packets = packets;
        this.state = new State(false, clock.instant(), "not connected yet");
        this.thread = new Thread(this::run, feed.name());
        this.thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void stop() throws InterruptedException {
        stopping.countDown();
        IOUtils.closeQuietly(socket);
        // A name lookup cannot be interrupted, and has no packets to lose.
        thread.join(1000);
    }

    String name() {
        return feed.name();
    }

    boolean isConnected() {
        return state.connected();
    }

    long received() {
        return received.get();
    }

    @Override
    public Health health() {
        State now = state;
        Health.Builder health =
                now.connected() ? Health.up() : Health.status(DISCONNECTED).withDetail("cause", now.cause());
        Remark last = remark;
        if (last != null) {
            health.withDetail("serverSaid", last.text()).withDetail("serverSaidAt", last.time());
        }
        return health.withDetail("since", now.since())
                .withDetail("packets", received())
                .build();
    }

    private void run() {
        BackOffExecution afterFailure = AFTER_FAILURE.start();
        BackOffExecution afterRefusal = AFTER_REFUSAL.start();
        try {
            do {
                Instant began = clock.instant();
                disconnected(listen());
                if (began.plus(SOUND).isBefore(clock.instant())) {
                    afterFailure = AFTER_FAILURE.start();
                    afterRefusal = AFTER_REFUSAL.start();
                }
            } while (!stopping.await((refused ? afterRefusal : afterFailure).nextBackOff(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns why the link ended. The name is resolved afresh each time, since it may stand for many servers. */
    private String listen() {
        refused = false;
        try (Socket link = new Socket()) {
            socket = link;
            if (stopping.getCount() == 0) {
                return "stopped";
            }
            link.connect(new InetSocketAddress(feed.host(), feed.port()), (int) CONNECT_TIMEOUT.toMillis());
            link.setSoTimeout((int) feed.silence().toMillis());
            link.setKeepAlive(true);
            state = new State(true, clock.instant(), "");
            LOG.info("Feed {} is connected to {}:{}", feed.name(), feed.host(), feed.port());
            InputStream in = new BufferedInputStream(link.getInputStream());
            feed.converse(in, link.getOutputStream(), this::receive, this::quote);
            return "the other side hung up";
        } catch (LoginRefusedException e) {
            refused = true;
            quote(String.valueOf(e.getMessage()));
            return "refused: " + e.getMessage();
        } catch (SocketTimeoutException e) {
            return isConnected() ? "silent for " + feed.silence().toSeconds() + " s" : "no answer";
        } catch (UnknownHostException e) {
            return "unknown host";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private void receive(byte[] packet) {
        received.incrementAndGet();
        packets.accept(packet);
    }

    private void quote(String text) {
        Remark last = remark;
        if (last == null || !last.text().equals(text)) {
            LOG.warn("The server of feed {} says: {}", feed.name(), text);
        }
        remark = new Remark(text, clock.instant());
    }

    private static ExponentialBackOff doubling(Duration first, Duration longest) {
        ExponentialBackOff policy = new ExponentialBackOff(first.toMillis(), 2);
        policy.setMaxInterval(longest.toMillis());
        policy.setJitter(first.toMillis() / 2);
        return policy;
    }

    private void disconnected(String cause) {
        if (!cause.equals(state.cause()) && stopping.getCount() > 0) {
            LOG.warn("Feed {} has no link to {}:{} ({}); trying again", feed.name(), feed.host(), feed.port(), cause);
        }
        state = new State(false, isConnected() ? clock.instant() : state.since(), cause);
    }
}
