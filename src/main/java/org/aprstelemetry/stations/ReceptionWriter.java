package org.aprstelemetry.stations;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aprstelemetry.platform.database.BulkWriter;
import org.aprstelemetry.platform.database.Columns;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Stores receptions. The same bytes at the same moment are the same reception, so a log can be sent again. */
@Component
public final class ReceptionWriter {
    private static final String READ = """
            SELECT q.n, raw
            FROM unnest(?::text[], ?::bigint[]) WITH ORDINALITY AS q (station, at, n),
                LATERAL (SELECT raw FROM reception
                         WHERE station = q.station AND received_at = from_micros(q.at)
                           AND received_at BETWEEN ? AND ? OFFSET 0) r
            """;

    private final JdbcTemplate jdbc;
    private final BulkWriter bulk;

    ReceptionWriter(JdbcTemplate jdbc, BulkWriter bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    /** One station's receptions of one microsecond. */
    public record Moment(String key, long receivedAt) {}

    private record Row(int rank, Reception reception) {}

    /** Numbers one station's receptions of each moment, given in the order of arrival. */
    private static final class Ranks {
        private final Map<Moment, Set<ByteBuffer>> stored;
        private @Nullable Reception first;
        private @Nullable Set<ByteBuffer> seen;

        Ranks(Map<Moment, Set<ByteBuffer>> stored) {
            this.stored = stored;
        }

        /** The reception's rank, or -1 when it is known. Most are alone in their moment, and are never hashed. */
        int next(Reception reception) {
            if (first == null || first.receivedAt() != reception.receivedAt()) {
                first = reception;
                seen = stored.isEmpty() ? null : stored.get(new Moment(reception.key(), reception.receivedAt()));
                if (seen == null) {
                    return 0;
                }
            } else if (seen == null) {
                seen = new HashSet<>(Set.of(ByteBuffer.wrap(first.raw())));
            }
            return seen.add(ByteBuffer.wrap(reception.raw())) ? seen.size() - 1 : -1;
        }
    }

    /** Leaves each batch with the receptions that were new, and returns the batches that have any. */
    public List<StationBatch> store(List<StationBatch> batches) {
        Map<Moment, Set<ByteBuffer>> stored = read(batches.stream()
                .flatMap(batch -> batch.receptions().stream()
                        .takeWhile(reception ->
                                reception.receivedAt() <= batch.stored().lastHeard())
                        .map(reception -> new Moment(batch.key(), reception.receivedAt())))
                .distinct()
                .toList());
        List<Row> rows = new ArrayList<>();
        for (StationBatch batch : batches) {
            Ranks ranks = new Ranks(stored);
            batch.keepNew(stored.keySet(), reception -> {
                int rank = ranks.next(reception);
                return rank >= 0 && rows.add(new Row(rank, reception));
            });
        }
        bulk.copy(
                "reception",
                "station, received_at, rank, raw",
                rows,
                (row, copy) -> copy.text(row.reception().key())
                        .time(row.reception().receivedAt())
                        .int4(row.rank())
                        .bytes(row.reception().raw()));
        return batches.stream().filter(batch -> !batch.receptions().isEmpty()).toList();
    }

    /** The packets that are stored for each of these moments that has any. */
    public Map<Moment, Set<ByteBuffer>> read(List<Moment> moments) {
        Map<Moment, Set<ByteBuffer>> stored = new HashMap<>();
        if (!moments.isEmpty()) {
            jdbc.query(
                    READ,
                    row -> {
                        stored.computeIfAbsent(moments.get(row.getInt(1) - 1), moment -> new LinkedHashSet<>())
                                .add(ByteBuffer.wrap(row.getBytes(2)));
                    },
                    Columns.of(moments)
                            .text(Moment::key)
                            .int8(Moment::receivedAt)
                            .bounds(Moment::receivedAt)
                            .parameters());
        }
        return stored;
    }
}
