package org.aprstelemetry.notification.stream;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javax.sql.DataSource;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Runs LISTEN only while this instance has stream clients, so that writers can skip NOTIFY when nobody listens. */
@Component
final class NotificationSubscriber {
    private static final Logger LOG = LoggerFactory.getLogger(NotificationSubscriber.class);
    private static final int POLL_MILLIS = 250;
    private static final int NOTIFICATIONS_PER_DELIVERY = 50;

    /** The driver reads all pending notifications into memory. This many take about 24 MB, and exceed any one batch. */
    private static final int MAX_PENDING_NOTIFICATIONS = 3000;

    private final DataSource dataSource;
    private final StreamClients clients;
    private final PacketEventService packets;
    private final StationEventService stations;
    private final Duration networkTimeout;

    /** Released when the first attempt to listen has succeeded or failed. Null while no listener thread runs. */
    private @Nullable CountDownLatch firstAttempt;

    NotificationSubscriber(
            DataSource dataSource,
            StreamClients clients,
            PacketEventService packets,
            StationEventService stations,
            LimitsProperties limits) {
        this.packets = packets;
        this.stations = stations;
        this.networkTimeout = limits.linkSilence().dividedBy(2);
        this.dataSource = dataSource;
        this.clients = clients;
    }

    /** Blocks until LISTEN is active, so that no later commit is missed, or until the attempt to listen has failed. */
    void ensureListening() throws InterruptedException {
        start().await();
    }

    private synchronized CountDownLatch start() {
        if (firstAttempt == null) {
            CountDownLatch latch = new CountDownLatch(1);
            Thread thread = new Thread(() -> run(latch), "stream-listener");
            thread.setDaemon(true);
            thread.start();
            firstAttempt = latch;
        }
        return firstAttempt;
    }

    private synchronized boolean keepListening() {
        if (clients.isEmpty()) {
            firstAttempt = null;
        }
        return firstAttempt != null;
    }

    private void run(CountDownLatch latch) {
        try (Connection connection = dataSource.getConnection();
                Statement statement = connection.createStatement()) {
            try {
                connection.setNetworkTimeout(Runnable::run, (int) networkTimeout.toMillis());
                statement.execute("LISTEN " + StreamNotifyListener.CHANNEL + "; " + AdvisoryLocks.BEGIN_LISTENING);
                latch.countDown();
                relay(connection.unwrap(PGConnection.class), statement);
            } finally {
                release(statement);
            }
        } catch (SQLException | RuntimeException e) {
            if (!DatabaseErrors.isOutage(e)) {
                LOG.error("Events could not be delivered", e);
            }
            giveUp(latch);
        }
    }

    /** Events are lost while nothing listens, so the streams are closed. The next client to connect tries again. */
    private synchronized void giveUp(CountDownLatch latch) {
        if (latch.equals(firstAttempt)) {
            firstAttempt = null;
            clients.closeAll();
        }
        latch.countDown();
    }

    private void relay(PGConnection connection, Statement statement) throws SQLException {
        long lastPing = System.nanoTime();
        while (keepListening()) {
            if (System.nanoTime() - lastPing > networkTimeout.toNanos() / 2) {
                // A connection that only listens would never notice a dead network link, so ping the server.
                statement.execute("SELECT");
                lastPing = System.nanoTime();
            }
            List<PGNotification> notifications = List.of(connection.getNotifications(POLL_MILLIS));
            if (notifications.size() > MAX_PENDING_NOTIFICATIONS) {
                LOG.warn("Events come faster than they can be sent, so the stream's clients are dropped");
                clients.closeAll();
                continue;
            }
            for (int i = 0; i < notifications.size(); i += NOTIFICATIONS_PER_DELIVERY) {
                deliver(notifications.stream()
                        .skip(i)
                        .limit(NOTIFICATIONS_PER_DELIVERY)
                        .flatMap(notification -> notification.getParameter().lines())
                        .toList());
            }
            stations.sendIfDue();
            clients.flush();
        }
    }

    private void deliver(List<String> lines) {
        List<PacketNotification> stored = new ArrayList<>();

        for (String line : lines) {
            if (line.equals(StreamNotifyListener.MISSED)) {
                clients.closeAll();
            } else if (FlightEvent.isFlightLine(line)) {
                // A flight's event follows the packet that made it certain, and comes before any later one.
                packets.sendPackets(stored);
                stored.clear();
                packets.sendFlight(line);
            } else if (StationNotification.isStationLine(line)) {
                stations.add(StationNotification.parse(line));
            } else {
                stored.add(PacketNotification.parse(line));
            }
        }
        packets.sendPackets(stored);

        clients.flush();
    }

    /** Clears the connection's subscriptions, locks and pending notifications before it returns to the pool. */
    private static void release(Statement statement) throws SQLException {
        statement.execute("UNLISTEN *; SELECT pg_advisory_unlock_all()");
        statement.getConnection().unwrap(PGConnection.class).getNotifications();
    }
}
