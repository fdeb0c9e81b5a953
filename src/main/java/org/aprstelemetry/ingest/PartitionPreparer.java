package org.aprstelemetry.ingest;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.storage.reception.Reception;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Creates partitions before a batch's transaction, which would otherwise hold the creation lock until commit. */
@Component
final class PartitionPreparer {
    /** This cache may be stale, since retention can drop a month. Writers check again under their lock. */
    private final Set<YearMonth> prepared = ConcurrentHashMap.newKeySet();

    private final PartitionService partitions;
    private final TransactionTemplate transaction;
    private final AdvisoryLocks locks;

    PartitionPreparer(PartitionService partitions, TransactionTemplate transaction, AdvisoryLocks locks) {
        this.partitions = partitions;
        this.transaction = transaction;
        this.locks = locks;
    }

    /** Uses one transaction for each month, because a single one for a log of many years would run out of locks. */
    void prepare(List<Reception> receptions) {
        for (YearMonth month : PartitionService.months(receptions.stream().mapToLong(Reception::receivedAt))) {
            if (!prepared.contains(month)) {
                transaction.executeWithoutResult(status -> {
                    locks.beginWriting(List.of());
                    Stream.of(PartitionService.Table.values())
                            .forEach(table -> partitions.prepare(table, Set.of(month)));
                });
                prepared.add(month);
            }
        }
    }
}
