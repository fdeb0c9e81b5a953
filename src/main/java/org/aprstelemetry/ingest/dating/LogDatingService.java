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

/** Times the lines of a log that have no time of their own. The same log and date give the same times again. */
@Service
public final class LogDatingService {
    /** A capture may run on past midnight. */
    private static final Duration FITTED = Duration.ofHours(36);

    private static final int MOST_SAMPLES = 20_000;

    private final HistoryService history;
    private final StationService stations;
    private final PacketDecoder decoder;

    LogDatingService(HistoryService history, StationService stations, LimitsProperties limits) {
        this.decoder = new PacketDecoder(limits.codec());
        this.history = history;
        this.stations = stations;
    }

    /** The same packets, with times where these can be told. Without a date, none can. */
    public PacketSource dated(PacketSource log, LogOptions options) {
        LocalDate date = options.date();
        if (date == null) {
            return log;
        }
        Instant start = date.atStartOfDay(requireNonNullElse(options.timezone(), ZoneOffset.UTC))
                .toInstant();
        TimeRange day = TimeRange.of(start, start.plus(FITTED));
        return new DatingPacketSource(
                log,
                decoder,
                day.fromMicros(),
                key -> stations.find(key).isEmpty() ? List.of() : history.firstSamples(key, day, MOST_SAMPLES));
    }
}
