package org.aprstelemetry.platform.database;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.aprstelemetry.model.Micros;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows into one array parameter for each column, so that a statement can take many rows through {@code unnest}.
 *
 * <p>Such a statement must look each row up by key. If the statistics say that the table is empty, the planner would
 * instead scan the arrays once for each stored row, which turns seconds into minutes. To prevent that, a query uses a
 * {@code LATERAL} subquery with {@code OFFSET 0} or {@code LIMIT}, and an update matches the key's first column with
 * {@code = ANY (ARRAY[...])}, so that the planner has no reason to scan the whole index.
 */
public final class ColumnArrays<T> {
    private final Collection<T> rows;
    private final List<Object> parameters = new ArrayList<>();

    private ColumnArrays(Collection<T> rows) {
        this.rows = rows;
    }

    public static <T> ColumnArrays<T> of(Collection<T> rows) {
        return new ColumnArrays<>(rows);
    }

    public ColumnArrays<T> text(Function<T, @Nullable String> value) {
        return add(new String[rows.size()], value);
    }

    public ColumnArrays<T> int8(Function<T, @Nullable Long> value) {
        return add(new Long[rows.size()], value);
    }

    public ColumnArrays<T> int4(Function<T, @Nullable Integer> value) {
        return add(new Integer[rows.size()], value);
    }

    public ColumnArrays<T> float8(Function<T, @Nullable Double> value) {
        return add(new Double[rows.size()], value);
    }

    public ColumnArrays<T> bool(Function<T, Boolean> value) {
        return add(new Boolean[rows.size()], value);
    }

    public ColumnArrays<T> bytes(Function<T, byte @Nullable []> value) {
        return add(new byte[rows.size()][], value);
    }

    /** Adds the earliest time as a single parameter, because the planner prunes partitions only by a plain bound. */
    public ColumnArrays<T> earliest(ToLongFunction<T> time) {
        return addTime(rows.stream().mapToLong(time).min());
    }

    public ColumnArrays<T> latest(ToLongFunction<T> time) {
        return addTime(rows.stream().mapToLong(time).max());
    }

    /** The statement's parameters, in the order in which they were added. */
    public Object[] parameters() {
        return parameters.toArray();
    }

    private ColumnArrays<T> add(@Nullable Object[] column, Function<T, ?> value) {
        int index = 0;
        for (T row : rows) {
            column[index++] = value.apply(row);
        }
        parameters.add(column);
        return this;
    }

    private ColumnArrays<T> addTime(OptionalLong micros) {
        parameters.add(Micros.toInstant(micros.orElseThrow()).atOffset(ZoneOffset.UTC));
        return this;
    }
}
