package org.aprstelemetry.dating;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.format1.Conversion;
import org.aprstelemetry.logfile.LogOptions;
import org.aprstelemetry.logfile.PacketSource;
import org.aprstelemetry.platform.Limits;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.web.TimeRange;
import org.aprstelemetry.transmissions.Histories;
import org.springframework.stereotype.Service;

/** Times the lines of a log that have no time of their own. The same log and date give the same times again. */
@Service
public final class Dating {
    /** A capture may run on past midnight. */
    private static final Duration FITTED = Duration.ofHours(36);

    private static final int MOST_SAMPLES = 20_000;

    private final Histories histories;
    private final Conversion format1;
    private final PacketDecoder decoder;

    Dating(Histories histories, Conversion format1, Limits limits) {
        this.decoder = new PacketDecoder(limits.codec());
        this.histories = histories;
        this.format1 = format1;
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
        return new DatedLog(log, decoder, Micros.of(day.from()), key -> {
            format1.convert(Stream.of(key));
            return histories.firstSamples(key, day, MOST_SAMPLES);
        });
    }
}
