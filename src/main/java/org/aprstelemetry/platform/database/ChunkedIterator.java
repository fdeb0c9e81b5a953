package org.aprstelemetry.platform.database;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Rows that are read a chunk at a time, as an iteration goes on. */
public final class ChunkedIterator<T> implements Iterator<T> {
    private final int size;
    private final Function<@Nullable T, List<T>> after;
    private List<T> chunk;
    private int index;

    private ChunkedIterator(int size, Function<@Nullable T, List<T>> after) {
        this.size = size;
        this.after = after;
        this.chunk = after.apply(null);
    }

    /** Takes what reads the chunk after a row, or after null the first. One of less than the size is the last. */
    public static <T> Iterator<T> of(int size, Function<@Nullable T, List<T>> after) {
        return new ChunkedIterator<>(size, after);
    }

    public static <T, R> Iterator<R> map(Iterator<T> rows, Function<T, R> each) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
                .map(each)
                .iterator();
    }

    @Override
    public boolean hasNext() {
        if (index == chunk.size() && index >= size) {
            chunk = after.apply(chunk.get(index - 1));
            index = 0;
        }
        return index < chunk.size();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return chunk.get(index++);
    }
}
