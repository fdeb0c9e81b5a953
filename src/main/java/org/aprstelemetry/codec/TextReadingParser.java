package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Makes readings of a packet's comment or status. A wrong number on a chart is worse than none, so doubt drops it. */
final class TextReadingParser {

    /** Readings that belong together have at most this many characters between them. */
    private static final int WIDEST_GAP = 4;

    /** What Bosch's barometers give when they do not answer: 0 degrees, and less than this many hPa. */
    private static final BigDecimal DEAD_BAROMETER_HPA = BigDecimal.valueOf(3);
    /** Up to this height the air is above 11 hPa, so a lower figure is hectopascals that were called pascals. */
    private static final double MISNAMED_BELOW_M = 28_000;

    private final PacketBuilder draft;
    private final KnownFirmware firmware;
    private final List<ReadingCandidate> mentions = new ArrayList<>();
    private boolean begun;

    TextReadingParser(PacketBuilder draft, String destination) {
        this.draft = draft;
        this.firmware = KnownFirmware.of(destination);
    }

    /** Takes the next piece of the text. */
    void scan(int from, int to) {
        int at = Ascii.skipBlanks(draft.bytes, from, to);
        FirmwareLayout layout = firmware.layout();
        if (!begun && at < to && layout != null) {
            List<ReadingCandidate> laidOut = layout.read(draft.bytes, at, to);
            if (!laidOut.isEmpty()) {
                mentions.addAll(laidOut);
                at = laidOut.get(laidOut.size() - 1).end();
            }
            begun = true;
        }
        ReadingScanner.scan(draft.bytes, at, to, firmware, mentions);
    }

    /** The readings, whose places it marks. One that is dropped keeps its number, so that the next keeps its channel. */
    List<Reading> finish() {
        if (mentions.isEmpty()) {
            return List.of();
        }
        List<Reading> readings = new ArrayList<>(mentions.size());
        Map<Quantity, Integer> counts = new EnumMap<>(Quantity.class);
        for (int i = 0; i < mentions.size(); i++) {
            ReadingCandidate mention = mentions.get(i);
            if ((isVouchedFor(i, -1) || isVouchedFor(i, 1)) && !isTranslation(i)) {
                int number = mention.number() == 0 ? counts.getOrDefault(mention.quantity(), 0) + 1 : mention.number();
                Reading reading = new Reading(mention.quantity(), number, Decimals.shortest(mention.value()));
                counts.merge(mention.quantity(), number, Math::max);
                if (number <= Reading.MOST_OF_A_KIND && isSound(i) && isNew(reading, readings)) {
                    readings.add(reading);
                    draft.markWithin("readings", reading.key(), mention.start(), mention.end());
                }
            }
        }
        return List.copyOf(readings);
    }

    /** Whether it is certain, or in an unbroken row with one that is, looking one way. */
    private boolean isVouchedFor(int index, int step) {
        for (int at = index; !mentions.get(at).certain(); at += step) {
            int next = at + step;
            if (next < 0 || next == mentions.size() || !areNeighbours(Math.min(at, next))) {
                return false;
            }
        }
        return true;
    }

    private boolean areNeighbours(int first) {
        int from = mentions.get(first).end();
        int to = mentions.get(first + 1).start();
        for (int at = from; at < to; at++) {
            if (at - from == WIDEST_GAP || Ascii.isLetter(draft.bytes[at]) || Ascii.isDigit(draft.bytes[at])) {
                return false;
            }
        }
        return true;
    }

    /** Whether it is the temperature before it in the other scale, as in {@code 21.5C/70.7F}. */
    private boolean isTranslation(int index) {
        ReadingCandidate mention = mentions.get(index);
        ReadingCandidate before = mentions.get(Math.max(0, index - 1));
        return mention.quantity() == Quantity.TEMPERATURE
                && before.quantity() == Quantity.TEMPERATURE
                && mention.unit() != before.unit()
                && Math.abs(mention.value().doubleValue() - before.value().doubleValue()) < 1;
    }

    private boolean isSound(int index) {
        ReadingCandidate mention = mentions.get(index);
        return mention.sound()
                && mention.quantity().isPossible(mention.value())
                && !isMisnamed(mention)
                && !isDeadBarometer(index)
                && !isDeadBarometer(index - 1)
                && !(mention.quantity() == Quantity.HUMIDITY && isDeadBarometer(index - 2));
    }

    private boolean isMisnamed(ReadingCandidate mention) {
        double value = mention.value().doubleValue();
        return mention.unit() == ReadingUnit.PASCAL
                && value >= 8.5
                && value <= 11
                && !(draft.altitudeM > MISNAMED_BELOW_M);
    }

    private boolean isDeadBarometer(int index) {
        if (index < 0 || index + 1 == mentions.size()) {
            return false;
        }
        ReadingCandidate temperature = mentions.get(index);
        ReadingCandidate pressure = mentions.get(index + 1);
        return temperature.quantity() == Quantity.TEMPERATURE
                && temperature.number() == 0
                && temperature.value().signum() == 0
                && pressure.quantity() == Quantity.PRESSURE
                && pressure.value().compareTo(DEAD_BAROMETER_HPA) < 0;
    }

    /** A garbled layout may have a letter twice. */
    private static boolean isNew(Reading reading, List<Reading> earlier) {
        for (Reading other : earlier) {
            if (other.quantity() == reading.quantity() && other.number() == reading.number()) {
                return false;
            }
        }
        return true;
    }
}
