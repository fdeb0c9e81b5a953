package org.aprstelemetry.storage.summary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.aprstelemetry.storage.BinaryReader;
import org.springframework.util.function.SingletonSupplier;

/**
 * Computes the summaries of blocks from rows and stored summaries. A block with few rows is computed from them, and any
 * other is merged from its quarters. So the result depends on the rows alone, not on which summaries are stored.
 */
final class BlockAggregator<R, S> {
    /** Once this many rows follow a block, the replay of a live packet does not reach back into it. */
    private static final int STABLE_AFTER_ROWS = 32;

    private final Summariser<R, S> summariser;
    private final SummaryInput<R, S> input;
    private final BiConsumer<TimeBlock, Supplier<S>> onStableBlock;

    /** The callback gets each merged block that is not stored yet and is unlikely to change soon. */
    BlockAggregator(
            Summariser<R, S> summariser, SummaryInput<R, S> input, BiConsumer<TimeBlock, Supplier<S>> onStableBlock) {
        this.summariser = summariser;
        this.input = input;
        this.onStableBlock = onStableBlock;
    }

    /** Visits each block of this length that has rows, while the reader returns true. A block's summary is computed only if the reader asks for it. */
    void forEach(long length, Predicate<Supplier<S>> reader) {
        for (SummaryInput.Entry<R> next = input.peek(0); next != null; next = input.peek(0)) {
            if (!reader.test(sum(TimeBlock.at(next.time(), length)))) {
                return;
            }
        }
    }

    private Supplier<S> sum(TimeBlock block) {
        StoredSummary stored = requireNonNull(input.peek(0)).summary();
        if (stored != null && stored.block().equals(block)) {
            input.take(1);
            return () -> summariser.read(new BinaryReader(stored.content()));
        }
        int rowCount = countIfFew(block);
        if (rowCount > 0) {
            List<R> rows = input.take(rowCount).stream()
                    .map(entry -> requireNonNull(entry.row()))
                    .toList();
            return () -> summariser.sum(rows, block);
        }
        List<Supplier<S>> quarters = new ArrayList<>();
        for (SummaryInput.Entry<R> next = input.peek(0);
                next != null && next.time() < block.stop();
                next = input.peek(0)) {
            quarters.add(sum(TimeBlock.at(next.time(), block.length() / 4)));
        }
        if (quarters.size() == 1) {
            return quarters.get(0);
        }
        Supplier<S> merged = SingletonSupplier.of(() -> {
            List<S> parts = quarters.stream().map(Supplier::get).toList();
            quarters.clear();
            return summariser.merge(parts, block);
        })::obtain;
        if (isStable()) {
            onStableBlock.accept(block, merged);
        }
        return merged;
    }

    /** Returns how many rows the block has, or 0 if it has too many or contains a stored summary. */
    private int countIfFew(TimeBlock block) {
        for (int count = 0;
                count <= Summariser.MAX_UNSUMMARISED_ROWS || block.length() == TimeBlock.SHORTEST;
                count++) {
            SummaryInput.Entry<R> entry = input.peek(count);
            if (entry == null || entry.time() >= block.stop()) {
                return count;
            }
            if (entry.summary() != null) {
                break;
            }
        }
        return 0;
    }

    private boolean isStable() {
        for (int offset = 0; offset < STABLE_AFTER_ROWS; offset++) {
            SummaryInput.Entry<R> entry = input.peek(offset);
            if (entry == null || entry.summary() != null) {
                return entry != null;
            }
        }
        return true;
    }
}
