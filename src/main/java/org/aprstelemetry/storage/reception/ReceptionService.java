package org.aprstelemetry.storage.reception;

import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.database.ChunkedIterator;
import org.aprstelemetry.platform.database.CopyWriter;
import org.aprstelemetry.platform.database.PartitionService;
import org.aprstelemetry.platform.database.QueryBudget;
import org.aprstelemetry.storage.origin.OriginService;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores, reads and deletes receptions. */
@Service
public class ReceptionService {
    private static final int CHUNK_SIZE = 2000;

    /** Beyond this many rows, counting them would be slow. */
    private static final int MAX_COUNTED = 100_000;

    private final ReceptionRepository repository;
    private final PartitionService partitions;
    private final CopyWriter copy;
    private final OriginService origins;

    /** Has the same limits as ingest. Otherwise a replay would accept packets that ingest rejected. */
    private final PacketDecoder decoder;

    ReceptionService(
            ReceptionRepository repository,
            PartitionService partitions,
            CopyWriter copy,
            OriginService origins,
            LimitsProperties limits) {
        this.origins = origins;
        this.decoder = new PacketDecoder(limits.codec());
        this.repository = repository;
        this.partitions = partitions;
        this.copy = copy;
    }

    /** A page of receptions, with the position of its last one if more follow. */
    public record Page(List<Reception> receptions, @Nullable PagePosition next) {}

    /** The station's receptions that follow a position. A page of very long packets has fewer than the limit. */
    public Page page(String key, TimeRange range, Direction order, PagePosition after, int limit) {
        Instant time = Micros.toInstant(after.time());
        List<ReceptionEntity> found = List.of();
        for (Iterator<TimeRange> parts = after.rest(range, order).wideningParts(30 * Micros.DAY, order);
                found.size() <= limit && parts.hasNext(); ) {
            TimeRange part = parts.next();
            found = order == Direction.ASC
                    ? repository.after(key, part.from(), part.to(), time, after.rank(), limit + 1)
                    : repository.before(key, part.from(), part.to(), time, after.rank(), limit + 1);
        }
        boolean tooLong = found.stream().mapToInt(row -> row.raw().length).sum() > ReceptionRepository.PAGE_BYTES;
        int shown = tooLong ? found.size() - 1 : limit;
        ReceptionEntity last = found.size() > shown ? found.get(shown - 1) : null;
        return new Page(
                found.stream().limit(shown).map(row -> row.decode(decoder)).toList(),
                last == null ? null : new PagePosition(last.receivedAt(), 0, last.rank(), 0));
    }

    /**
     * Stores and returns the receptions that are new. The same bytes at the same timestamp count as the same reception,
     * so importing a log again changes nothing.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<StationBatch> store(List<StationBatch> batch) {
        List<ReceptionQuery> sameTimestamps = batch.stream()
                .flatMap(heard -> heard.receptions().stream()
                        .takeWhile(reception ->
                                reception.receivedAt() <= heard.station().lastHeard())
                        .map(reception -> ReceptionQuery.at(reception.key(), reception.receivedAt())))
                .distinct()
                .toList();
        Map<String, List<ReceptionEntity>> stored = repository.findEach(sameTimestamps, false).stream()
                .flatMap(List::stream)
                .collect(groupingBy(ReceptionEntity::station));
        List<ReceptionEntity> rows = new ArrayList<>();
        List<StationBatch> fresh = new ArrayList<>();
        for (StationBatch heard : batch) {
            RankAssigner ranks =
                    new RankAssigner(stored.getOrDefault(heard.station().key(), List.of()), origins);
            List<Reception> added = new ArrayList<>();
            for (Reception reception : heard.receptions()) {
                int rank = ranks.assign(reception);
                if (rank != RankAssigner.DUPLICATE) {
                    added.add(reception);
                    rows.add(new ReceptionEntity(
                            reception.key(),
                            reception.receivedAt(),
                            rank,
                            reception.timing(),
                            reception.raw(),
                            reception.origin()));
                }
            }
            if (!added.isEmpty()) {
                fresh.add(new StationBatch(heard.station(), added));
            }
        }
        partitions.prepare(
                PartitionService.Table.RECEPTION,
                PartitionService.months(rows.stream().mapToLong(ReceptionEntity::receivedAt)));
        if (copy.isNeededFor(rows)) {
            repository.copyAll(rows);
        } else {
            repository.saveAllAndFlush(rows);
        }
        return fresh;
    }

    /** Returns each query's first receptions. They are decoded again, which may assign one to another station. */
    public List<List<Reception>> first(List<ReceptionQuery> queries) {
        return decoded(repository.findEach(queries, false));
    }

    /** Iterates over the receptions between two timestamps, loading them a chunk at a time. */
    public Iterator<Reception> all(String key, long from, long to) {
        return ChunkedIterator.of(
                CHUNK_SIZE,
                (@Nullable Reception last) -> first(List.of(
                                new ReceptionQuery(key, last == null ? from : last.receivedAt() + 1, to, CHUNK_SIZE)))
                        .get(0));
    }

    /** Returns each query's last receptions, in arrival order. */
    public List<List<Reception>> last(List<ReceptionQuery> queries) {
        return decoded(repository.findEach(queries, true));
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void delete(Collection<String> keys, TimeRange range) {
        repository.delete(keys, range.from(), range.to());
    }

    /** Deletes a reception that is stored under this station key, and returns whether it was still there. */
    @Transactional(propagation = Propagation.MANDATORY)
    public boolean delete(String key, Reception reception) {
        return repository.deleteOne(key, Micros.toInstant(reception.receivedAt()), reception.raw(), reception.origin())
                > 0;
    }

    /** Finds an origin's receptions, as ranges of one station each that hold about {@code size} of them at most. */
    public List<ReceptionQuery> rangesOf(int origin, TimeRange arrivals, int size) {
        return repository.rangesOf(origin, arrivals, size);
    }

    /** Deletes and returns an origin's receptions in these ranges. Each has the key that it was stored under. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<Reception> delete(int origin, List<ReceptionQuery> ranges) {
        return repository.deleteEach(origin, ranges).stream()
                .map(row -> row.decode(decoder).storedUnder(row.station()))
                .toList();
    }

    /** How many receptions are stored. A large number is an estimate. */
    public long count() {
        return repository.countOrEstimate(MAX_COUNTED);
    }

    private List<List<Reception>> decoded(List<List<ReceptionEntity>> results) {
        QueryBudget.spend(results.stream().mapToInt(List::size).sum());
        return results.stream()
                .map(rows -> rows.stream().map(row -> row.decode(decoder)).toList())
                .toList();
    }
}
