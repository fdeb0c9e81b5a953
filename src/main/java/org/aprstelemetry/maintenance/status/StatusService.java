package org.aprstelemetry.maintenance.status;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.aprstelemetry.ingest.ArrivalClock;
import org.aprstelemetry.ingest.feed.FeedService;
import org.aprstelemetry.notification.alert.AlertService;
import org.aprstelemetry.notification.mqtt.MqttService;
import org.aprstelemetry.platform.DataDirectory;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.station.StationService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.info.BuildProperties;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Gathers the state of each part of the service, and watches the database's size. */
@Service
final class StatusService {

    private static final Logger LOG = LoggerFactory.getLogger(StatusService.class);
    private static final Duration SHORTEST_WATCH = Duration.ofHours(1);
    private static final Duration LONGEST_WATCH = Duration.ofDays(7);

    private final DatabaseSizeRepository database;
    private final DataDirectory data;
    private final StationService stations;
    private final ReceptionService receptions;
    private final FeedService feeds;
    private final ArrivalClock arrivals;
    private final Optional<MqttService> mqtt;
    private final AlertService alerts;
    private final Clock clock;
    private final String version;
    private final Instant started;

    StatusService(
            DatabaseSizeRepository database,
            DataDirectory data,
            StationService stations,
            ReceptionService receptions,
            FeedService feeds,
            ArrivalClock arrivals,
            Optional<MqttService> mqtt,
            AlertService alerts,
            Clock clock,
            BuildProperties build) {
        this.database = database;
        this.data = data;
        this.stations = stations;
        this.receptions = receptions;
        this.feeds = feeds;
        this.arrivals = arrivals;
        this.mqtt = mqtt;
        this.alerts = alerts;
        this.clock = clock;
        this.version = String.valueOf(build.getVersion());
        this.started = now();
    }

    ServiceStatus status() {
        long bytes = database.bytes();
        long free = data.disk().getUsableSpace();
        return new ServiceStatus(
                version,
                started,
                stations.count(),
                receptions.count(),
                bytes,
                free,
                data.holdsDatabase(),
                database.oldest().map(oldest -> growth(oldest, bytes, free)).orElse(null),
                feeds.statuses(),
                arrivals.warning().orElse(null),
                stations.countOutdated(),
                mqtt.map(MqttService::status).orElse(null),
                alerts.failing());
    }

    @Scheduled(initialDelayString = "1m", fixedDelayString = "1h")
    void measure() {
        if (arrivals.warning().isPresent()) {
            return;
        }
        try {
            database.measure(now(), now().minus(LONGEST_WATCH));
        } catch (DataAccessException e) {
            LOG.warn(
                    "The database's size could not be recorded: {}",
                    e.getMostSpecificCause().getMessage());
        }
    }

    private ServiceStatus.@Nullable DatabaseGrowth growth(
            DatabaseSizeRepository.Measurement oldest, long bytes, long free) {
        Duration watched = Duration.between(oldest.time(), now());
        if (watched.compareTo(SHORTEST_WATCH) < 0) {
            return null;
        }
        long perDay = (bytes - oldest.bytes()) * Duration.ofDays(1).toMinutes() / watched.toMinutes();
        return new ServiceStatus.DatabaseGrowth(
                oldest.time(), perDay, perDay > 0 && data.holdsDatabase() ? Long.valueOf(free / perDay) : null);
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.SECONDS);
    }
}
