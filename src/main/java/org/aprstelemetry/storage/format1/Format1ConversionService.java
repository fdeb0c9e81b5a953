package org.aprstelemetry.storage.format1;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.TransactionConnection;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Converts a station of format 1 when it is first read or written, or when the rebuild comes to it. */
@Service
public final class Format1ConversionService {
    private final Format1RowRepository rows;
    private final Format1TableRepository tables;
    private final AdvisoryLocks locks;
    private final TransactionConnection connection;
    private final TransactionTemplate transaction;

    /** Safe to cache even with several instances, because the old tables are never created again. */
    private volatile boolean tablesAreGone;

    Format1ConversionService(
            Format1RowRepository rows,
            Format1TableRepository tables,
            AdvisoryLocks locks,
            TransactionConnection connection,
            TransactionTemplate transaction) {
        this.rows = rows;
        this.tables = tables;
        this.locks = locks;
        this.connection = connection;
        this.transaction = transaction;
    }

    /** Converts any of these stations that need it, in separate transactions, because a long history takes a while. */
    public void convert(Collection<String> keys) {
        if (!tablesAreGone) {
            List<String> spellings = keys.stream()
                    .distinct()
                    .flatMap(key -> Stream.of(key, key + "-0")
                            .filter(old -> StationKey.of(old).equals(key)))
                    .toList();
            withUnconverted(spellings, old -> {
                rows.copy(old);
                old.stream().filter(Format1ConversionService::hasZeroSsid).forEach(rows::mergeZeroSsid);
            });
        }
    }

    /** Converts only the last samples, for a list of stations. Converting their whole histories could take hours. */
    public void convertLastSamples(Stream<String> keys) {
        if (!tablesAreGone) {
            withUnconverted(keys.filter(key -> !hasZeroSsid(key)).toList(), rows::copyLastSamples);
        }
    }

    /** Merges every {@code CALL-0} into {@code CALL} and marks one month's untimed lines. Returns false when done. */
    public boolean prepare() {
        convert(tables.keysWithZeroSsid());
        return upgradeStep(tables::markUntimedLines);
    }

    /** Call this once every station is converted. */
    public void dropTables() {
        upgradeStep(() -> {
            tables.drop();
            return true;
        });
        tablesAreGone = true;
    }

    private void withUnconverted(List<String> oldKeys, Consumer<List<String>> work) {
        for (List<String> wanted : AdvisoryLocks.byStripe(rows.unconverted(oldKeys), StationKey::of)) {
            transaction.executeWithoutResult(status -> {
                locks.beginWriting(wanted.stream().map(StationKey::of).toList());
                connection.liftTimeLimits();
                // Another thread or instance may have converted them while this one waited.
                Optional.of(rows.unconverted(wanted))
                        .filter(old -> !old.isEmpty())
                        .ifPresent(work);
            });
        }
    }

    private boolean upgradeStep(BooleanSupplier step) {
        return Boolean.TRUE.equals(transaction.execute(status -> {
            locks.beginUpgrading();
            connection.liftTimeLimits();
            return tables.exists("format1_month") && step.getAsBoolean();
        }));
    }

    private static boolean hasZeroSsid(String oldKey) {
        return !StationKey.of(oldKey).equals(oldKey);
    }
}
