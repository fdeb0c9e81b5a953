package org.aprstelemetry.storage.definition;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.Fingerprint;
import org.aprstelemetry.platform.database.ColumnArrays;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.StationBatch;
import org.springframework.jdbc.core.simple.JdbcClient;

class DefinitionBulkRepositoryImpl implements DefinitionBulkRepository {
    private static final String INSERT = """
            INSERT INTO definition (station, kind, heard_at, digest, repeated, sender, text)
            SELECT station, kind, from_micros(at), digest, repeated, sender, text
            FROM unnest(?::text[], ?::text[], ?::bigint[], ?::int[], ?::boolean[], ?::text[], ?::text[])
                AS q (station, kind, at, digest, repeated, sender, text)
            ON CONFLICT DO NOTHING
            """;

    private static final String DELETE = """
            DELETE FROM definition d USING unnest(?::text[], ?::text[], ?::bigint[]) AS q (station, kind, at)
            WHERE d.station = ANY (ARRAY[q.station]) AND (d.kind, d.heard_at) = (q.kind, from_micros(q.at))
            """;

    /** Sets {@code repeated} on the messages in each range and the next one, by comparing each with the one before. */
    private static final String MARK_REPEATS = """
            UPDATE definition d SET repeated = m.same
            FROM unnest(?::text[], ?::text[], ?::bigint[], ?::bigint[]) AS q (station, kind, first, last),
                LATERAL (
                    SELECT station, kind, heard_at, digest, repeated,
                           text IS NOT DISTINCT FROM lag(text) OVER (ORDER BY heard_at, digest) AS same
                    FROM definition
                    WHERE station = q.station AND kind = q.kind
                      AND heard_at >= coalesce((SELECT max(heard_at) FROM definition
                          WHERE station = q.station AND kind = q.kind AND heard_at < from_micros(q.first)), '-infinity')
                      AND heard_at <= coalesce((SELECT min(heard_at) FROM definition
                          WHERE station = q.station AND kind = q.kind AND heard_at > from_micros(q.last)), 'infinity')
                ) m
            WHERE m.heard_at >= from_micros(q.first) AND m.repeated <> m.same
              AND d.station = ANY (ARRAY[m.station]) AND (d.kind, d.heard_at, d.digest) = (m.kind, m.heard_at, m.digest)
            """;

    private static final String WITH_ANY = """
            SELECT key FROM unnest(?::text[]) AS key
            WHERE EXISTS (SELECT FROM definition WHERE station = key OFFSET 0)
               OR EXISTS (SELECT FROM operator_definition WHERE station = key OFFSET 0)
               OR EXISTS (SELECT FROM correction WHERE station = key OFFSET 0)""";

    private final JdbcClient jdbc;

    DefinitionBulkRepositoryImpl(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** {@code repeated} is a guess that {@link #MARK_REPEATS} corrects. A right guess saves an update. */
    private record DefinitionRow(
            String station, String kind, long heardAt, boolean repeated, String sender, String text) {
        int digest() {
            return (int) Fingerprint.add(Fingerprint.EMPTY, sender + ">" + text);
        }
    }

    /** The time range in which a station's messages of one kind have changed. */
    private record ChangedRange(String station, String kind, long first, long last) {
        ChangedRange extendedTo(ChangedRange later) {
            return new ChangedRange(station, kind, first, later.last);
        }
    }

    @Override
    public void store(List<StationBatch> batch) {
        List<DefinitionRow> messages = messages(batch);
        if (messages.isEmpty()) {
            return;
        }
        jdbc.sql(INSERT)
                .params(ColumnArrays.of(messages)
                        .text(DefinitionRow::station)
                        .text(DefinitionRow::kind)
                        .int8(DefinitionRow::heardAt)
                        .int4(DefinitionRow::digest)
                        .bool(DefinitionRow::repeated)
                        .text(DefinitionRow::sender)
                        .text(DefinitionRow::text)
                        .parameters())
                .update();
        markRepeatsAround(messages);
    }

    @Override
    public void markRepeats(List<StationBatch> batch) {
        markRepeatsAround(messages(batch));
    }

    private void markRepeatsAround(List<DefinitionRow> messages) {
        markRepeatsIn(messages.stream()
                .map(message ->
                        new ChangedRange(message.station(), message.kind(), message.heardAt(), message.heardAt()))
                .collect(toMap(
                        range -> List.of(range.station(), range.kind()), range -> range, ChangedRange::extendedTo))
                .values());
    }

    @Override
    public void deleteMatching(List<StationBatch> batch) {
        jdbc.sql(DELETE)
                .params(ColumnArrays.of(messages(batch))
                        .text(DefinitionRow::station)
                        .text(DefinitionRow::kind)
                        .int8(DefinitionRow::heardAt)
                        .parameters())
                .update();
    }

    @Override
    public void markRepeats(String key, TimeRange range) {
        markRepeatsIn(Stream.of(Definition.Kind.values())
                .map(kind -> new ChangedRange(key, kind.name(), range.fromMicros(), range.toMicros()))
                .toList());
    }

    private void markRepeatsIn(Collection<ChangedRange> ranges) {
        jdbc.sql(MARK_REPEATS)
                .params(ColumnArrays.of(ranges)
                        .text(ChangedRange::station)
                        .text(ChangedRange::kind)
                        .int8(ChangedRange::first)
                        .int8(ChangedRange::last)
                        .parameters())
                .update();
    }

    private static List<DefinitionRow> messages(List<StationBatch> batch) {
        List<DefinitionRow> messages = new ArrayList<>();
        for (StationBatch heard : batch) {
            Set<Definition.Kind> seen = EnumSet.noneOf(Definition.Kind.class);
            for (Reception reception : heard.receptions()) {
                Definition definition = reception.packet().definition();
                if (definition != null) {
                    messages.add(new DefinitionRow(
                            reception.key(),
                            definition.kind().name(),
                            reception.receivedAt(),
                            !seen.add(definition.kind()) || heard.station().wasHeard(),
                            requireNonNull(reception.packet().header()).source(),
                            definition.text()));
                }
            }
        }
        return messages;
    }

    @Override
    public List<String> withAny(Collection<String> keys) {
        return jdbc.sql(WITH_ANY)
                .params(ColumnArrays.of(keys).text(key -> key).parameters())
                .query((row, index) -> row.getString(1))
                .list();
    }
}
