package org.aprstelemetry.platform.database;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.LongStream;
import org.aprstelemetry.model.Micros;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Manages the time partitions of the big tables. They are created on demand, so a log of any year imports. */
@Component
public final class PartitionService {

    /** Transmissions have yearly partitions, because a history query spans all of them and each adds planning time. */
    public enum Table {
        RECEPTION("received_at", 1),
        TRANSMISSION("time", 12);

        private final String column;
        private final int months;

        Table(String column, int months) {
            this.column = column;
            this.months = months;
        }

        YearMonth start(YearMonth month) {
            return month.minusMonths((month.getMonthValue() - 1) % months);
        }

        String sqlName() {
            return name().toLowerCase(Locale.ROOT);
        }

        String partition(YearMonth month) {
            return PartitionService.name(sqlName(), start(month));
        }
    }

    private final JdbcClient jdbc;
    private final AdvisoryLocks locks;

    PartitionService(JdbcClient jdbc, AdvisoryLocks locks) {
        this.jdbc = jdbc;
        this.locks = locks;
    }

    /** The months of these times, which are microseconds since 1970. */
    public static Set<YearMonth> months(LongStream times) {
        Set<YearMonth> months = new HashSet<>();
        long lastDay = Long.MIN_VALUE;
        for (PrimitiveIterator.OfLong each = times.iterator(); each.hasNext(); ) {
            long day = Math.floorDiv(each.nextLong(), Micros.DAY);
            if (day != lastDay) {
                months.add(YearMonth.from(LocalDate.ofEpochDay(day)));
                lastDay = day;
            }
        }
        return months;
    }

    /** Creates the table's missing partitions for these months, in the current transaction. */
    public void prepare(Table table, Set<YearMonth> months) {
        Set<YearMonth> starts = months.stream().map(table::start).collect(toSet());
        String[] wanted = starts.stream().map(table::partition).toArray(String[]::new);
        if (wanted.length == 0 || existing(wanted).size() == wanted.length) {
            return;
        }
        locks.beginCreatingPartition();
        List<String> existing = existing(wanted);
        for (YearMonth month : starts) {
            if (!existing.contains(table.partition(month))) {
                jdbc.sql(creation(table.sqlName(), month)).update();
            }
        }
    }

    /** Drops the partitions that end before the cutoff, in the current transaction. */
    public void dropBefore(Table table, Instant cutoff) {
        String kept = table.partition(YearMonth.from(cutoff.atOffset(ZoneOffset.UTC)));
        List<String> expired = jdbc.sql(
                        "SELECT relname FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE inhparent = ?::regclass AND relname < ?::name")
                .params(table.sqlName(), kept)
                .query((row, index) -> row.getString(1))
                .list();
        if (!expired.isEmpty()) {
            locks.beginDroppingPartitions();
            jdbc.sql("DROP TABLE IF EXISTS " + String.join(", ", expired)).update();
        }
    }

    /** Deletes the rows before the cutoff, in the current transaction. */
    public void deleteBefore(Table table, Instant cutoff) {
        jdbc.sql("DELETE FROM " + table.sqlName() + " WHERE " + table.column + " < from_micros(?)")
                .param(Micros.of(cutoff))
                .update();
    }

    private List<String> existing(String[] names) {
        return jdbc.sql(
                        "SELECT relname FROM pg_class WHERE relname = ANY (?::name[]) AND relnamespace = current_schema()::regnamespace")
                .param(names)
                .query((row, index) -> row.getString(1))
                .list();
    }

    private static String name(String table, YearMonth month) {
        return table + "_" + month.toString().replace('-', '_');
    }

    /** The first month of a partition, which is in its name. */
    public static YearMonth month(String partition) {
        return YearMonth.parse(
                partition.substring(partition.length() - "2025_03".length()).replace('_', '-'));
    }

    /** The SQL that creates a partition. Unlike {@code PARTITION OF}, attaching a table does not block queries. */
    public static String creation(String table, YearMonth month) {
        int months = table.equals(Table.TRANSMISSION.sqlName()) ? Table.TRANSMISSION.months : 1;
        return """
                CREATE TABLE %2$s (LIKE %1$s);
                ALTER TABLE %1$s ATTACH PARTITION %2$s FOR VALUES FROM ('%3$s-01 00:00Z') TO ('%4$s-01 00:00Z')
                """.formatted(table, name(table, month), month, month.plusMonths(months));
    }
}
