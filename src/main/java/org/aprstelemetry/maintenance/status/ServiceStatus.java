package org.aprstelemetry.maintenance.status;

import java.time.Instant;
import java.util.List;
import org.aprstelemetry.ingest.feed.FeedStatus;
import org.aprstelemetry.notification.alert.FailingAlert;
import org.aprstelemetry.notification.mqtt.MqttStatus;
import org.jspecify.annotations.Nullable;

/**
 * How the service is doing. The feeds, the clock and MQTT are those of the instance that answers.
 *
 * @param version the release
 * @param started when this instance started
 * @param stations how many stations are stored
 * @param packets how many raw packets are stored; over 100,000 it is an estimate
 * @param databaseBytes the size of the tables and indexes, without the write-ahead log
 * @param diskFreeBytes the free space on the data directory's disk
 * @param embeddedDatabase whether the database is on that disk
 * @param growth left out until the size has been watched for an hour
 * @param feeds each feed that has a host
 * @param clockWarning says so while the clock is behind the newest live packet
 * @param stationsToRebuild how many stations' histories are yet to be derived again after an upgrade
 * @param mqtt left out if no broker is set
 * @param failingAlerts the rules whose messages are not getting through
 */
record ServiceStatus(
        String version,
        Instant started,
        long stations,
        long packets,
        long databaseBytes,
        long diskFreeBytes,
        boolean embeddedDatabase,
        @Nullable DatabaseGrowth growth,
        List<FeedStatus> feeds,
        @Nullable String clockWarning,
        long stationsToRebuild,
        @Nullable MqttStatus mqtt,
        List<FailingAlert> failingAlerts) {

    /**
     * The database's mean growth over the last week, or over as much of it as is known.
     *
     * @param since the start of that time
     * @param bytesPerDay negative if the database has shrunk
     * @param daysUntilFull at that pace; left out if the database does not grow, or is on another server
     */
    record DatabaseGrowth(
            Instant since, long bytesPerDay, @Nullable Long daysUntilFull) {}
}
