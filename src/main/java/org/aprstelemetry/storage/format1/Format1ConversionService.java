package org.aprstelemetry.storage.format1;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.TransactionConnection;
import org.aprstelemetry.storage.definition.HeardDefinitionService;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Converts a station of format 1 when it is first read or written, or when the rebuild comes to it. */
@Service
public final class Format1ConversionService {
    private final Format1RowRepository rows;
    private final Format1TableRepository tables;
    private final StationService stations;
    private final HeardDefinitionService definitions;
    private final AdvisoryLocks locks;
    private final TransactionConnection connection;
    private final TransactionTemplate transaction;

    Format1ConversionService(
            Format1RowRepository rows,
            Format1TableRepository tables,
            StationService stations,
            HeardDefinitionService definitions,
            AdvisoryLocks locks,
            TransactionConnection connection,
            TransactionTemplate transaction) {
        this.rows = rows;
        this.tables = tables;
        this.stations = stations;
        this.definitions = definitions;
        this.locks = locks;
        this.connection = connection;
        this.transaction = transaction;
    }

    /** Makes sure of these stations. Call it before taking their locks, since a long history takes a while. */
    public void convert(Stream<String> keys) {
        if (!tables.areGone()) {
            List<String> spellings = keys.distinct()
                    .flatMap(key -> Stream.of(key, key + "-0")
                            .filter(old -> StationKey.of(old).equals(key)))
                    .toList();
            withUnconverted(spellings, old -> {
                rows.copy(old);
                old.stream().filter(Format1ConversionService::isTwin).forEach(this::mergeTwin);
            });
        }
    }

    /** Converts no more than a list of stations shows, since all of their histories could take hours. */
    public void convertLastSamples(List<Station> listed) {
        if (!tables.areGone()) {
            withUnconverted(
                    listed.stream()
                            .filter(Station::hasTelemetry)
                            .map(Station::key)
                            .filter(key -> !isTwin(key))
                            .toList(),
                    rows::copyLastSamples);
        }
    }

    private void withUnconverted(List<String> oldKeys, Consumer<List<String>> work) {
        for (List<String> wanted : AdvisoryLocks.byStripe(rows.unconverted(oldKeys), StationKey::of)) {
            transaction.executeWithoutResult(status -> {
                locks.beginWriting(wanted.stream().map(StationKey::of).toList());
                connection.liftTimeLimits();
                // Another thread or instance may have been quicker.
                Optional.of(rows.unconverted(wanted))
                        .filter(old -> !old.isEmpty())
                        .ifPresent(work);
            });
        }
    }

    private void mergeTwin(String oldKey) {
        String key = StationKey.of(oldKey);
        rows.moveTwin(oldKey);
        definitions.markRepeats(key);
        stations.save(List.of(stations.state(key).with(stations.state(oldKey))));
        stations.forget(oldKey);
    }

    private static boolean isTwin(String oldKey) {
        return !StationKey.of(oldKey).equals(oldKey);
    }
}
