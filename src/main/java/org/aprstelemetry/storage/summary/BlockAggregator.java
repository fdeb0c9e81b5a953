package org.aprstelemetry.storage.summary;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.aprstelemetry.storage.BinaryReader;
import org.springframework.util.function.SingletonSupplier;

/**
 * Sums up pieces into blocks. A block with few rows is summed from them, and any other is merged from its quarters. So the
 * result depends on the rows alone, and not on which summaries are stored.
 */
final class BlockAggregator<R, S> {
    /** A block that so many rows follow is beyond the receptions that each new packet decides again. */
    private static final int SETTLED_AFTER = 32;

    private final Summariser<R, S> summariser;
    private final SummaryInput<R, S> pieces;
    private final BiConsumer<TimeBlock, Supplier<S>> settled;

    /** Tells of each merged block that is not stored, and is not likely to change soon. */
    BlockAggregator(
            Summariser<R, S> summariser, SummaryInput<R, S> pieces, BiConsumer<TimeBlock, Supplier<S>> settled) {
        this.summariser = summariser;
        this.pieces = pieces;
        this.settled = settled;
    }

    /** Goes through the blocks of a length that hold any rows. A summary is worked out only when it is asked for. */
    void forEach(long length, Consumer<Supplier<S>> reader) {
        for (SummaryInput.Piece<R> next = pieces.peek(0); next != null; next = pieces.peek(0)) {
            reader.accept(sum(TimeBlock.at(next.time(), length)));
        }
    }

    private Supplier<S> sum(TimeBlock block) {
        StoredSummary stored = requireNonNull(pieces.peek(0)).summary();
        if (stored != null && stored.block().equals(block)) {
            pieces.take(1);
            return () -> summariser.read(new BinaryReader(stored.content()));
        }
        int few = countIfFew(block);
        if (few > 0) {
            List<R> rows = pieces.take(few).stream()
                    .map(piece -> requireNonNull(piece.row()))
                    .toList();
            return () -> summariser.sum(rows, block);
        }
        List<Supplier<S>> quarters = new ArrayList<>();
        for (SummaryInput.Piece<R> next = pieces.peek(0);
                next != null && next.time() < block.stop();
                next = pieces.peek(0)) {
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
        if (isSettled()) {
            settled.accept(block, merged);
        }
        return merged;
    }

    /** How many rows the block holds, or 0 if it must be taken by its quarters. */
    private int countIfFew(TimeBlock block) {
        for (int count = 0; count <= Summariser.FEW_ROWS || block.length() == TimeBlock.SHORTEST; count++) {
            SummaryInput.Piece<R> piece = pieces.peek(count);
            if (piece == null || piece.time() >= block.stop()) {
                return count;
            }
            if (piece.summary() != null) {
                break;
            }
        }
        return 0;
    }

    private boolean isSettled() {
        for (int places = 0; places < SETTLED_AFTER; places++) {
            SummaryInput.Piece<R> piece = pieces.peek(places);
            if (piece == null || piece.summary() != null) {
                return piece != null;
            }
        }
        return true;
    }
}
