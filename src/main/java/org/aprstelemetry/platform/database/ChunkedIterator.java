package org.aprstelemetry.platform.database;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** An iterator that loads its rows lazily, one chunk at a time. */
public final class ChunkedIterator<T> implements Iterator<T> {
    private final int size;
    private final Function<@Nullable T, List<T>> loadAfter;
    private List<T> chunk;
    private int index;

    private ChunkedIterator(int size, Function<@Nullable T, List<T>> loadAfter) {
        this.size = size;
        this.loadAfter = loadAfter;
        this.chunk = loadAfter.apply(null);
    }

    /** {@code loadAfter} loads the chunk after a given row, or the first for null. A short chunk is the last. */
    public static <T> Iterator<T> of(int size, Function<@Nullable T, List<T>> loadAfter) {
        return new ChunkedIterator<>(size, loadAfter);
    }

    public static <T, R> Iterator<R> map(Iterator<T> rows, Function<T, R> mapper) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
                .map(mapper)
                .iterator();
    }

    @Override
    public boolean hasNext() {
        if (index == chunk.size() && index >= size) {
            chunk = loadAfter.apply(chunk.get(index - 1));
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
