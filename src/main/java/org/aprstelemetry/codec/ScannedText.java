package org.aprstelemetry.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A range of a comment while it is searched for readings.
 *
 * @param found the candidates so far, including those of earlier ranges
 */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
record ScannedText(byte[] bytes, int from, int to, List<ReadingCandidate> found) {
    /** The byte at this index, or 0 outside the range. */
    int at(int index) {
        return index >= from && index < to ? bytes[index] & 0xFF : 0;
    }

    boolean isDigit(int index) {
        return Ascii.isDigit(at(index));
    }

    boolean isAlphanumeric(int index) {
        return Ascii.isLetter(at(index)) || isDigit(index);
    }

    int afterSpace(int index) {
        return at(index) == ' ' ? index + 1 : index;
    }

    /** Where the last candidate ends. A word never reaches back into it. */
    int lastEnd() {
        return found.isEmpty() ? -1 : found.get(found.size() - 1).end();
    }

    int wordStart(int end) {
        int at = end;
        while (at > lastEnd() && Ascii.isLetter(at(at - 1))) {
            at--;
        }
        return at;
    }

    int wordEnd(int start) {
        int at = start;
        while (Ascii.isLetter(at(at))) {
            at++;
        }
        return at;
    }

    @Nullable
    ReadingLabel labelBefore(int end) {
        return ReadingLabel.of(bytes, wordStart(end), end);
    }

    @Nullable
    ReadingLabel labelAt(int start) {
        return ReadingLabel.of(bytes, start, wordEnd(start));
    }
}
