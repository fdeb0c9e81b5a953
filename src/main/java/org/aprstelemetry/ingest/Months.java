package org.aprstelemetry.ingest;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.aprstelemetry.platform.database.Locks;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.platform.database.Partitions;
import org.aprstelemetry.stations.Reception;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds the months that a batch writes to, and makes their partitions ahead of its transaction. */
@Component
final class Months {
    /** A late sample goes back an hour, and may move the one before it as far again. */
    private static final long REACH = 2 * Micros.HOUR;

    /** Only spares work: a batch checks again under its lock, since retention may have dropped a month. */
    private final Set<YearMonth> prepared = ConcurrentHashMap.newKeySet();

    private final Partitions partitions;
    private final TransactionTemplate transaction;
    private final Locks locks;

    Months(Partitions partitions, TransactionTemplate transaction, Locks locks) {
        this.partitions = partitions;
        this.transaction = transaction;
        this.locks = locks;
    }

    /** A transaction for each month, because one for a log of many years would run out of locks. */
    Set<YearMonth> prepare(List<Reception> receptions) {
        Set<YearMonth> months = new HashSet<>();
        long lastHour = Long.MIN_VALUE;
        for (Reception reception : receptions) {
            if (reception.receivedAt() / Micros.HOUR != lastHour) {
                lastHour = reception.receivedAt() / Micros.HOUR;
                months.add(of(reception.receivedAt()));
                months.add(of(reception.receivedAt() - REACH));
            }
        }
        for (YearMonth month : months) {
            if (!prepared.contains(month)) {
                transaction.executeWithoutResult(status -> {
                    locks.beginWriting();
                    partitions.prepare(Set.of(month));
                });
                prepared.add(month);
            }
        }
        return months;
    }

    private static YearMonth of(long micros) {
        return YearMonth.from(Micros.toInstant(micros).atOffset(ZoneOffset.UTC));
    }
}
