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
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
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

    /** A connection that lasted this long was stable, so the reconnect backoff starts again from its minimum. */
    private static final Duration STABLE_AFTER = Duration.ofSeconds(30);

    /** This status is used instead of DOWN, because a supervisor would restart the service, which would not help. */
    private static final Status DISCONNECTED = new Status("DISCONNECTED");

    /** A server goes on sending keep-alives when a filter matches nothing, so a link alone does not make a feed work. */
    private static final Status QUIET = new Status("QUIET");

    private static final Duration QUIET_AFTER = Duration.ofMinutes(10);

    private static final ExponentialBackOff AFTER_FAILURE = backOff(Duration.ofSeconds(1), Duration.ofMinutes(1));
    private static final ExponentialBackOff AFTER_REFUSAL = backOff(Duration.ofSeconds(15), Duration.ofMinutes(10));

    private final FeedProtocol feed;
    private final Clock clock;
    private final Instant started;
    private final Consumer<byte[]> packets;
    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final PacketRate received = new PacketRate();
    private volatile Socket socket = new Socket();
    private volatile State state;

    /** The server's last warning or refusal, if any. */
    private volatile @Nullable Warning warning;

    private boolean refused;

    private record Warning(String text, Instant time) {}

    private record State(boolean connected, Instant since, String cause) {}

    FeedConnection(FeedProtocol feed, Clock clock, Consumer<byte[]> packets) {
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
        this.started = clock.instant();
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
        // The wait is short because a DNS lookup cannot be interrupted, and a thread in one has no packets to lose.
        thread.join(1000);
    }

    String name() {
        return feed.name();
    }

    boolean isConnected() {
        return state.connected();
    }

    long received() {
        return received.total();
    }

    FeedStatus status() {
        State now = state;
        Warning last = warning;
        Instant lastPacket = received.last();
        FeedStatus.State shown = !now.connected()
                ? FeedStatus.State.DISCONNECTED
                : isRecent(lastPacket) ? FeedStatus.State.RECEIVING : FeedStatus.State.QUIET;
        return new FeedStatus(
                feed.name(),
                feed.host() + ":" + feed.port(),
                shown,
                now.since().truncatedTo(ChronoUnit.MILLIS),
                lastPacket,
                received.inMinuteBefore(clock.instant()),
                now.connected() ? null : now.cause(),
                last == null ? null : last.text());
    }

    @Override
    public Health health() {
        State now = state;
        Instant lastPacket = received.last();
        Health.Builder health = now.connected()
                ? Health.status(isRecent(started) || isRecent(lastPacket) ? Status.UP : QUIET)
                : Health.status(DISCONNECTED).withDetail("cause", now.cause());
        if (lastPacket != null) {
            health.withDetail("lastPacket", lastPacket);
        }
        Warning last = warning;
        if (last != null) {
            health.withDetail("serverSaid", last.text()).withDetail("serverSaidAt", last.time());
        }
        return health.withDetail("since", now.since())
                .withDetail("packets", received())
                .build();
    }

    private boolean isRecent(@Nullable Instant time) {
        return time != null && time.plus(QUIET_AFTER).isAfter(clock.instant());
    }

    private void run() {
        BackOffExecution afterFailure = AFTER_FAILURE.start();
        BackOffExecution afterRefusal = AFTER_REFUSAL.start();
        try {
            do {
                Instant began = clock.instant();
                String cause = connectAndRead();
                // A quiet channel is no fault. The link is made anew in case it has died, and counts as unbroken if
                // that works.
                while (cause == null) {
                    cause = connectAndRead();
                }
                disconnected(cause);
                if (began.plus(STABLE_AFTER).isBefore(clock.instant())) {
                    afterFailure = AFTER_FAILURE.start();
                    afterRefusal = AFTER_REFUSAL.start();
                }
            } while (!stopping.await((refused ? afterRefusal : afterFailure).nextBackOff(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Connects, reads, and returns why that ended, or null if the channel was merely quiet. DNS is queried each time,
     * as a name may cover many servers.
     */
    private @Nullable String connectAndRead() {
        refused = false;
        boolean linked = false;
        try (Socket link = new Socket()) {
            socket = link;
            if (stopping.getCount() == 0) {
                return "stopped";
            }
            link.connect(new InetSocketAddress(feed.host(), feed.port()), (int) CONNECT_TIMEOUT.toMillis());
            link.setSoTimeout((int) feed.silence().toMillis());
            link.setKeepAlive(true);
            linked = true;
            if (!isConnected()) {
                state = new State(true, clock.instant(), "");
                LOG.info("Feed {} is connected to {}:{}", feed.name(), feed.host(), feed.port());
            }
            InputStream in = new BufferedInputStream(link.getInputStream());
            feed.readPackets(in, link.getOutputStream(), this::receive, this::recordWarning);
            return "the other side hung up";
        } catch (LoginRefusedException e) {
            refused = true;
            recordWarning(String.valueOf(e.getMessage()));
            return "refused: " + e.getMessage();
        } catch (SocketTimeoutException e) {
            return !linked
                    ? "no answer"
                    : feed.hasHeartbeat() ? "silent for " + feed.silence().toSeconds() + " s" : null;
        } catch (UnknownHostException e) {
            return "unknown host";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private void receive(byte[] packet) {
        received.add(clock.instant().truncatedTo(ChronoUnit.MILLIS));
        packets.accept(packet);
    }

    private void recordWarning(String text) {
        Warning last = warning;
        if (last == null || !last.text().equals(text)) {
            LOG.warn("The server of feed {} says: {}", feed.name(), text);
        }
        warning = new Warning(text, clock.instant());
    }

    private static ExponentialBackOff backOff(Duration first, Duration longest) {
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
