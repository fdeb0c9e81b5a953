package org.aprstelemetry.stations;

import static java.util.Objects.requireNonNullElseGet;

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
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Stores receptions. The same bytes at the same moment are the same reception, so a log can be sent again. */
@Component
public final class ReceptionWriter {
    private static final String READ = """
            SELECT q.n, raw
            FROM unnest(?::text[], ?::bigint[]) WITH ORDINALITY AS q (station, at, n)
                JOIN reception r ON r.station = q.station AND r.received_at = from_micros(q.at)
            """;

    private final JdbcTemplate jdbc;
    private final BulkWriter bulk;

    ReceptionWriter(JdbcTemplate jdbc, BulkWriter bulk) {
        this.jdbc = jdbc;
        this.bulk = bulk;
    }

    /** One station's receptions of one microsecond. */
    public record Moment(String key, long receivedAt) {}

    private record Row(String key, int rank, Reception reception) {}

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
            List<Reception> fresh = new ArrayList<>(batch.receptions().size());
            long at = StationState.NEVER;
            Set<ByteBuffer> seen = new HashSet<>();
            for (Reception reception : batch.receptions()) {
                if (reception.receivedAt() != at) {
                    at = reception.receivedAt();
                    seen = requireNonNullElseGet(stored.get(new Moment(batch.key(), at)), () -> new HashSet<>(2));
                }
                if (seen.add(ByteBuffer.wrap(reception.raw()))) {
                    fresh.add(reception);
                    rows.add(new Row(batch.key(), seen.size() - 1, reception));
                }
            }
            batch.keepOnly(fresh);
        }
        bulk.copy(
                "reception",
                "station, received_at, rank, raw",
                rows,
                (row, copy) -> copy.text(row.key())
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
                            .parameters());
        }
        return stored;
    }
}
