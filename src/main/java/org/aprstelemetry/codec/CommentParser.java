package org.aprstelemetry.codec;

/**
 * Takes the telemetry block, the DAO and the altitude out of a comment. The block goes first, because its digits can
 * spell either of the others by chance.
 */
final class CommentParser {

    private static final int ALTITUDE_LENGTH = 9;

    /** A Mic-E altitude inside the text must be in this range, which rules out letters before a closing brace. */
    private static final int LOWEST_M = -500;

    private static final int HIGHEST_M = 45_000;

    private final PacketBuilder builder;
    private final int from;
    private final int to;

    /** The ranges that were cut out of the comment, as pairs of start and end offsets in packet order. */
    private final int[] cuts = new int[8];

    private int cutCount;

    private int dao = -1;

    private CommentParser(PacketBuilder builder, int from, int to) {
        this.builder = builder;
        this.from = from;
        this.to = to;
    }

    /** Reads a comment. If it follows a data extension, a leading slash is a separator and is dropped. */
    static void read(PacketBuilder builder, int from, int to, boolean afterExtension) {
        if (from < to) {
            new CommentParser(builder, from, to).read(afterExtension, false);
        }
    }

    /** Reads a Mic-E comment, in which some radios put the altitude after the operator's text. */
    static void readMicE(PacketBuilder builder, int from, int to) {
        if (from < to) {
            new CommentParser(builder, from, to).read(false, true);
        }
    }

    private void read(boolean afterExtension, boolean micE) {
        byte[] bytes = builder.bytes;
        boolean hasMarker = ByteSearch.findAny(bytes, from, to, '|', '!', '=') < to;
        boolean bar = hasMarker && ByteSearch.find(bytes, from, to, '|') < to;
        int blockStart = bar ? TelemetryBlock.find(bytes, from, to) : -1;
        int blockEnd = blockStart < 0 ? -1 : TelemetryBlock.read(builder, blockStart);
        if (blockStart >= 0) {
            cut("telemetry", blockStart, blockEnd);
        }
        if (hasMarker) {
            takeAltitude();
        }
        if (micE && Double.isNaN(builder.altitudeM)) {
            takeMicEAltitude();
        }
        if (hasMarker && ByteSearch.find(bytes, from, to, '!') < to) {
            takeDao();
        }
        if (blockStart >= 0) {
            checkOrder(blockStart, blockEnd);
        } else if (bar && !BlockMistakes.warnIfOutOfRange(builder, from, to)) {
            BlockMistakes.warnIfWrongLength(builder, from, to);
            int end = SignalReport.start(bytes, from, to);
            BlockMistakes.warnIfNotClosed(builder, from, dao + DaoExtension.LENGTH == end ? dao : end);
        }
        keepText(afterExtension);
    }

    private void checkOrder(int blockStart, int blockEnd) {
        if (dao >= 0 && dao < blockStart) {
            int afterDao = dao + DaoExtension.LENGTH;
            builder.warn(
                    DecoderWarnings.DAO_BEFORE_BLOCK,
                    dao,
                    blockEnd,
                    builder.text(afterDao, blockEnd) + builder.text(dao, afterDao));
        }
        if (!hasText(blockEnd, to) || BlockMistakes.warnIfOutOfRange(builder, from, to)) {
            return;
        }
        int own = SignalReport.start(builder.bytes, blockEnd, to);
        if (!hasText(blockEnd, own)) {
            builder.warn(DecoderWarnings.SIGNAL_AFTER_BLOCK, blockEnd, to);
        } else {
            int end = dao + DaoExtension.LENGTH == own ? dao : own;
            builder.warn(
                    DecoderWarnings.TEXT_AFTER_BLOCK,
                    blockStart,
                    end,
                    dao >= blockEnd && dao < end
                            ? null
                            : builder.text(blockEnd, end) + builder.text(blockStart, blockEnd));
        }
    }

    private void takeAltitude() {
        byte[] bytes = builder.bytes;
        for (int at = from; at + ALTITUDE_LENGTH <= to; at++) {
            if (bytes[at] == '/' && bytes[at + 1] == 'A' && bytes[at + 2] == '=' && isUncut(at, at + ALTITUDE_LENGTH)) {
                boolean below = bytes[at + 3] == '-';
                int feet = below ? Ascii.number(bytes, at + 4, 5) : Ascii.number(bytes, at + 3, 6);
                if (feet >= 0) {
                    builder.altitudeM = (below ? -feet : feet) * UnitConversions.M_PER_FOOT;
                    cut("altitude", at, at + ALTITUDE_LENGTH);
                    return;
                }
            }
        }
        warnOfMalformedAltitude();
    }

    private void warnOfMalformedAltitude() {
        byte[] bytes = builder.bytes;
        for (int at = ByteSearch.find(bytes, from, to, '='); at < to; at = ByteSearch.find(bytes, at + 1, to, '=')) {
            int first = at + 1 < to && bytes[at + 1] == '-' ? at + 2 : at + 1;
            int end = Ascii.skipDigits(bytes, first, to);
            if (at - 2 >= from && Ascii.startsWith(bytes, at - 2, to, "/A=") && end > first && isUncut(at - 2, end)) {
                // Digits that end the packet may have been cut off, and others may have decimals or a unit.
                boolean isOnlyUnpadded = end < to && " /|".indexOf(bytes[end]) >= 0 && end - at <= 6;
                builder.warn(
                        DecoderWarnings.BAD_ALTITUDE,
                        at - 2,
                        end,
                        isOnlyUnpadded
                                ? builder.text(at - 2, first) + "0".repeat(7 - (end - at)) + builder.text(first, end)
                                : null);
                return;
            }
        }
    }

    private void takeMicEAltitude() {
        // Stop at an opening brace, because the closing brace that follows it is ordinary text.
        for (int at = from;
                at + MicEParser.ALTITUDE_LENGTH <= to && !(builder.bytes[at] == '{' && isUncut(at, at + 1));
                at++) {
            if (MicEParser.isAltitude(builder, at) && isUncut(at, at + MicEParser.ALTITUDE_LENGTH)) {
                int metres = Base91.read(builder.bytes, at, 3) - MicEParser.ALTITUDE_DATUM_M;
                if (metres >= LOWEST_M && metres <= HIGHEST_M) {
                    builder.altitudeM = metres;
                    cut("altitude", at, at + MicEParser.ALTITUDE_LENGTH);
                    builder.warn(DecoderWarnings.MIC_E_LATE_ALTITUDE, at, at + MicEParser.ALTITUDE_LENGTH);
                    return;
                }
            }
        }
    }

    private void takeDao() {
        for (int at = to - DaoExtension.LENGTH; at >= from; at--) {
            if (builder.bytes[at] == '!' && isUncut(at, at + DaoExtension.LENGTH) && DaoExtension.read(builder, at)) {
                dao = at;
                cut("dao", at, at + DaoExtension.LENGTH);
                return;
            }
        }
    }

    private boolean hasText(int start, int end) {
        for (int at = start; at < end; at++) {
            if (!Ascii.isBlank(builder.bytes[at]) && isUncut(at, at + 1)) {
                return true;
            }
        }
        return false;
    }

    private void keepText(boolean afterExtension) {
        byte[] bytes = builder.bytes;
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
            builder.comment = FreeText.orNull(bytes, start, to);
            builder.markText("comment", start, to);
            return;
        }
        byte[] text = new byte[to - start];
        int length = 0;
        for (int cut = first; cut <= cutCount; cut += 2) {
            int end = cut < cutCount ? cuts[cut] : to;
            System.arraycopy(bytes, start, text, length, end - start);
            length += end - start;
            builder.markText("comment", start, end);
            start = cut < cutCount ? cuts[cut + 1] : to;
        }
        builder.comment = FreeText.orNull(text, 0, length);
    }

    private boolean isUncut(int start, int end) {
        for (int cut = 0; cut < cutCount; cut += 2) {
            if (start < cuts[cut + 1] && end > cuts[cut]) {
                return false;
            }
        }
        return true;
    }

    private void cut(String name, int start, int end) {
        int slot = cutCount;
        for (; slot > 0 && cuts[slot - 2] > start; slot -= 2) {
            System.arraycopy(cuts, slot - 2, cuts, slot, 2);
        }
        cuts[slot] = start;
        cuts[slot + 1] = end;
        cutCount += 2;
        builder.mark(name, start, end);
    }
}
