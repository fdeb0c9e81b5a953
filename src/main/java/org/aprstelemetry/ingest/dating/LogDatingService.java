package org.aprstelemetry.ingest.dating;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.ingest.logfile.LogOptions;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.storage.station.StationService;
import org.aprstelemetry.storage.transmission.HistoryService;
import org.springframework.stereotype.Service;

/** Assigns times to log lines that have none. The same log and date always give the same times. */
@Service
public final class LogDatingService {
    /** How long a period of stored samples a log is compared with. A capture may continue past midnight. */
    private static final Duration SAMPLE_PERIOD = Duration.ofHours(36);

    private static final int MAX_SAMPLES = 20_000;

    private final HistoryService history;
    private final StationService stations;
    private final PacketDecoder decoder;

    LogDatingService(HistoryService history, StationService stations, LimitsProperties limits) {
        this.decoder = new PacketDecoder(limits.codec());
        this.history = history;
        this.stations = stations;
    }

    /** Wraps the log so that its lines get times where possible. Without a date option, the log is returned as is. */
    public PacketSource dated(PacketSource log, LogOptions options) {
        LocalDate date = options.date();
        if (date == null) {
            return log;
        }
        Instant start = date.atStartOfDay(requireNonNullElse(options.timezone(), ZoneOffset.UTC))
                .toInstant();
        TimeRange day = TimeRange.of(start, start.plus(SAMPLE_PERIOD));
        return new DatingPacketSource(
                log,
                decoder,
                day.fromMicros(),
                key -> stations.find(key).isEmpty() ? List.of() : history.firstSamples(key, day, MAX_SAMPLES));
    }
}
