package org.aprstelemetry.notification.stream;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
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

/** Listens to the database for as long as this instance has clients, so that writers otherwise skip the notifying. */
@Component
final class NotificationSubscriber {
    private static final Logger LOG = LoggerFactory.getLogger(NotificationSubscriber.class);
    private static final int POLL_MILLIS = 250;
    private static final int NOTIFICATIONS_AT_ONCE = 50;

    /** The driver reads all that is pending into memory. This many take some 24 MB, and are more than a batch. */
    private static final int MOST_BEHIND = 3000;

    private final DataSource database;
    private final StreamClients streamClients;
    private final Duration answerWithin;

    /** Opens when the first attempt to listen has ended, well or not. Null while no thread runs. */
    private @Nullable CountDownLatch attempted;

    NotificationSubscriber(DataSource database, StreamClients streamClients, LimitsProperties limits) {
        this.answerWithin = limits.linkSilence().dividedBy(2);
        this.database = database;
        this.streamClients = streamClients;
    }

    /** Returns once whatever is stored from now on will be heard, unless the database is away. */
    void ensure() throws InterruptedException {
        start().await();
    }

    private synchronized CountDownLatch start() {
        if (attempted == null) {
            CountDownLatch latch = new CountDownLatch(1);
            Thread thread = new Thread(() -> run(latch), "stream-listener");
            thread.setDaemon(true);
            thread.start();
            attempted = latch;
        }
        return attempted;
    }

    private synchronized boolean isWanted() {
        if (streamClients.isEmpty()) {
            attempted = null;
        }
        return attempted != null;
    }

    private void run(CountDownLatch latch) {
        do {
            try (Connection connection = database.getConnection();
                    Statement statement = connection.createStatement()) {
                try {
                    connection.setNetworkTimeout(Runnable::run, (int) answerWithin.toMillis());
                    statement.execute("LISTEN " + StreamNotifyListener.CHANNEL + "; " + AdvisoryLocks.BEGIN_LISTENING);
                    latch.countDown();

                    relay(connection.unwrap(PGConnection.class), statement);
                } finally {
                    release(statement);
                }
                return;
            } catch (SQLException | RuntimeException e) {
                if (!DatabaseErrors.isOutage(e)) {
                    LOG.error("Events could not be delivered", e);
                }
                latch.countDown();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
        } while (isMine(latch) && isWanted());
    }

    private void relay(PGConnection connection, Statement statement) throws SQLException {
        long asked = System.nanoTime();
        while (isWanted()) {
            if (System.nanoTime() - asked > answerWithin.toNanos() / 2) {
                // A connection that only listens would never notice a silent link.
                statement.execute("SELECT");
                asked = System.nanoTime();
            }
            List<PGNotification> notifications = List.of(connection.getNotifications(POLL_MILLIS));
            if (notifications.size() > MOST_BEHIND) {
                LOG.warn("Events come faster than they can be sent, so the stream's clients are dropped");
                streamClients.closeAll();
                continue;
            }
            for (int i = 0; i < notifications.size(); i += NOTIFICATIONS_AT_ONCE) {
                streamClients.deliver(notifications.stream()
                        .skip(i)
                        .limit(NOTIFICATIONS_AT_ONCE)
                        .flatMap(notification -> notification.getParameter().lines())
                        .toList());
            }
        }
    }

    /** The connection goes back to the pool. */
    private static void release(Statement statement) throws SQLException {
        statement.execute("UNLISTEN *; SELECT pg_advisory_unlock_all()");
        statement.getConnection().unwrap(PGConnection.class).getNotifications();
    }

    private synchronized boolean isMine(CountDownLatch latch) {
        return latch.equals(attempted);
    }
}
