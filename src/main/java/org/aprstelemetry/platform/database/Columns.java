package org.aprstelemetry.platform.database;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rows as one array for each column, which is how a statement takes many rows at once through {@code unnest}. */
public final class Columns<T> {
    private final Collection<T> rows;
    private final List<Object> parameters = new ArrayList<>();

    private Columns(Collection<T> rows) {
        this.rows = rows;
    }

    public static <T> Columns<T> of(Collection<T> rows) {
        return new Columns<>(rows);
    }

    public Columns<T> text(Function<T, @Nullable String> value) {
        return add(new String[rows.size()], value);
    }

    public Columns<T> int8(Function<T, @Nullable Long> value) {
        return add(new Long[rows.size()], value);
    }

    public Columns<T> int4(Function<T, @Nullable Integer> value) {
        return add(new Integer[rows.size()], value);
    }

    public Columns<T> float8(Function<T, @Nullable Double> value) {
        return add(new Double[rows.size()], value);
    }

    public Columns<T> bool(Function<T, Boolean> value) {
        return add(new Boolean[rows.size()], value);
    }

    public Columns<T> bytes(Function<T, byte @Nullable []> value) {
        return add(new byte[rows.size()][], value);
    }

    /** The statement's parameters, in the order of the calls before. */
    public Object[] parameters() {
        return parameters.toArray();
    }

    private Columns<T> add(@Nullable Object[] column, Function<T, ?> value) {
        int index = 0;
        for (T row : rows) {
            column[index++] = value.apply(row);
        }
        parameters.add(column);
        return this;
    }
}
