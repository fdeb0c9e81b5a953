package org.aprstelemetry.codec;

/**
 * Takes the telemetry block, the DAO and the altitude out of a comment. The block goes first, because its digits can
 * spell either of the others by chance.
 */
final class CommentParser {

    private static final int ALTITUDE_LENGTH = 9;

    /** Between these, three characters before a brace are an altitude, and they are never a word. */
    private static final int LOWEST_M = -500;

    private static final int HIGHEST_M = 45_000;

    private final PacketBuilder draft;
    private final int from;
    private final int to;

    /** What was taken out, as pairs of start and end, in the order of the packet. */
    private final int[] cuts = new int[8];

    private int cutCount;

    private CommentParser(PacketBuilder draft, int from, int to) {
        this.draft = draft;
        this.from = from;
        this.to = to;
    }

    /** Reads the range. After a data extension, a slash that starts it is a separator and not text. */
    static void read(PacketBuilder draft, int from, int to, boolean afterExtension) {
        if (from < to) {
            new CommentParser(draft, from, to).read(afterExtension, false);
        }
    }

    /** Reads Mic-E's text, where some radios put their altitude after the operator's words. */
    static void readMicE(PacketBuilder draft, int from, int to) {
        if (from < to) {
            new CommentParser(draft, from, to).read(false, true);
        }
    }

    private void read(boolean afterExtension, boolean micE) {
        byte[] bytes = draft.bytes;
        boolean marked = ByteSearch.findAny(bytes, from, to, '|', '!', '=') < to;
        boolean bar = marked && ByteSearch.find(bytes, from, to, '|') < to;
        int blockStart = bar ? TelemetryBlock.find(draft, from, to) : -1;
        int blockEnd = blockStart < 0 ? -1 : TelemetryBlock.read(draft, blockStart);
        if (blockStart >= 0) {
            cut("telemetry", blockStart, blockEnd);
        }
        if (marked) {
            takeAltitude();
        }
        if (micE && Double.isNaN(draft.altitudeM)) {
            takeMicEAltitude();
        }
        if (marked && ByteSearch.find(bytes, from, to, '!') < to) {
            takeDao();
        }
        if (blockStart >= 0 && hasTextAfter(blockEnd)) {
            draft.warn(DecoderNotices.TEXT_AFTER_BLOCK);
        }
        keepText(afterExtension);
    }

    private void takeAltitude() {
        byte[] bytes = draft.bytes;
        for (int at = from; at + ALTITUDE_LENGTH <= to; at++) {
            if (bytes[at] == '/' && bytes[at + 1] == 'A' && bytes[at + 2] == '=' && isFree(at, at + ALTITUDE_LENGTH)) {
                boolean below = bytes[at + 3] == '-';
                int feet = below ? Ascii.number(bytes, at + 4, 5) : Ascii.number(bytes, at + 3, 6);
                if (feet >= 0) {
                    draft.altitudeM = (below ? -feet : feet) * UnitConversions.M_PER_FOOT;
                    cut("altitude", at, at + ALTITUDE_LENGTH);
                    return;
                }
            }
        }
    }

    private void takeMicEAltitude() {
        // After an opening brace, a closing one is text.
        for (int at = from;
                at + MicEParser.ALTITUDE_LENGTH <= to && !(draft.bytes[at] == '{' && isFree(at, at + 1));
                at++) {
            if (MicEParser.isAltitude(draft, at) && isFree(at, at + MicEParser.ALTITUDE_LENGTH)) {
                int metres = Base91.read(draft.bytes, at, 3) - MicEParser.ALTITUDE_DATUM_M;
                if (metres >= LOWEST_M && metres <= HIGHEST_M) {
                    draft.altitudeM = metres;
                    cut("altitude", at, at + MicEParser.ALTITUDE_LENGTH);
                    return;
                }
            }
        }
    }

    private void takeDao() {
        for (int at = to - DaoExtension.LENGTH; at >= from; at--) {
            if (draft.bytes[at] == '!' && isFree(at, at + DaoExtension.LENGTH) && DaoExtension.read(draft, at)) {
                cut("dao", at, at + DaoExtension.LENGTH);
                return;
            }
        }
    }

    private boolean hasTextAfter(int blockEnd) {
        for (int at = blockEnd; at < to; at++) {
            if (!Ascii.isBlank(draft.bytes[at]) && isFree(at, at + 1)) {
                return true;
            }
        }
        return false;
    }

    private void keepText(boolean afterExtension) {
        byte[] bytes = draft.bytes;
        int start = from;
        int first = 0;
        while (first < cutCount && cuts[first] == start) {
            start = cuts[first + 1];
            first += 2;
        }
        if ((afterExtension || start > from) && start < to && bytes[start] == '/') {
            start++;
        }
        if (first == cutCount) {
            draft.comment = FreeText.orNull(bytes, start, to);
            draft.markText("comment", start, to);
            return;
        }
        byte[] text = new byte[to - start];
        int length = 0;
        for (int cut = first; cut <= cutCount; cut += 2) {
            int end = cut < cutCount ? cuts[cut] : to;
            System.arraycopy(bytes, start, text, length, end - start);
            length += end - start;
            draft.markText("comment", start, end);
            start = cut < cutCount ? cuts[cut + 1] : to;
        }
        draft.comment = FreeText.orNull(text, 0, length);
    }

    private boolean isFree(int start, int end) {
        for (int cut = 0; cut < cutCount; cut += 2) {
            if (start < cuts[cut + 1] && end > cuts[cut]) {
                return false;
            }
        }
        return true;
    }

    private void cut(String name, int start, int end) {
        int place = cutCount;
        for (; place > 0 && cuts[place - 2] > start; place -= 2) {
            System.arraycopy(cuts, place - 2, cuts, place, 2);
        }
        cuts[place] = start;
        cuts[place + 1] = end;
        cutCount += 2;
        draft.mark(name, start, end);
    }
}
