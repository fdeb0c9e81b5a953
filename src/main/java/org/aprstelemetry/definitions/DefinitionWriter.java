package org.aprstelemetry.definitions;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.order.Fingerprint;
import org.aprstelemetry.platform.database.Columns;
import org.aprstelemetry.platform.database.Micros;
import org.aprstelemetry.stations.Reception;
import org.aprstelemetry.stations.StationBatch;
import org.aprstelemetry.stations.StationState;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Stores the definition messages of a batch, and marks those that only repeat the one before. */
@Component
public final class DefinitionWriter {
    private static final String INSERT = """
            INSERT INTO definition (station, kind, heard_at, digest, repeated, sender, text)
            SELECT station, kind, from_micros(at), digest, repeated, sender, text
            FROM unnest(?::text[], ?::text[], ?::bigint[], ?::int[], ?::boolean[], ?::text[], ?::text[])
                AS q (station, kind, at, digest, repeated, sender, text)
            ON CONFLICT DO NOTHING
            """;

    /** Compares each new message, and the stored one after it, with the one before. */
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

    private final JdbcTemplate jdbc;

    DefinitionWriter(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Whether it is a repeat is a guess here. A good guess spares the row an update. */
    private record Message(String station, String kind, long heardAt, boolean repeated, String sender, String text) {
        int digest() {
            return (int) Fingerprint.add(Fingerprint.EMPTY, sender + ">" + text);
        }
    }

    private record Run(Message first, Message last) {}

    public void store(List<StationBatch> batches) {
        List<Message> messages = new ArrayList<>();
        Map<List<String>, Run> runs = new LinkedHashMap<>();
        for (StationBatch batch : batches) {
            for (Reception reception : batch.receptions()) {
                Definition definition = reception.packet().definition();
                if (definition != null) {
                    List<String> run = List.of(batch.key(), definition.kind().name());
                    Message message = new Message(
                            batch.key(),
                            definition.kind().name(),
                            reception.receivedAt(),
                            runs.containsKey(run) || batch.stored().lastHeard() != StationState.NEVER,
                            requireNonNull(reception.packet().header()).source(),
                            definition.text());
                    messages.add(message);
                    runs.merge(run, new Run(message, message), (earlier, later) -> new Run(earlier.first(), message));
                }
            }
        }
        if (!messages.isEmpty()) {
            jdbc.update(
                    INSERT,
                    Columns.of(messages)
                            .text(Message::station)
                            .text(Message::kind)
                            .int8(Message::heardAt)
                            .int4(Message::digest)
                            .bool(Message::repeated)
                            .text(Message::sender)
                            .text(Message::text)
                            .parameters());
            jdbc.update(
                    MARK_REPEATS,
                    Columns.of(runs.values())
                            .text(run -> run.first().station())
                            .text(run -> run.first().kind())
                            .int8(run -> run.first().heardAt())
                            .int8(run -> run.last().heardAt())
                            .parameters());
        }
    }

    /** Returns whether the station had any. */
    public boolean forget(String key) {
        return jdbc.update("DELETE FROM definition WHERE station = ?", key)
                        + jdbc.update("DELETE FROM operator_definition WHERE station = ?", key)
                > 0;
    }

    /** Versions stay for good, since one that is years old may still be in force. */
    public void deleteRepeatsBefore(Instant cutoff) {
        jdbc.update("DELETE FROM definition WHERE repeated AND heard_at < from_micros(?)", Micros.of(cutoff));
    }
}
