package org.aprstelemetry.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Finds the readings in a comment or status. It drops uncertain numbers, as a wrong value is worse than none. */
final class TextReadingParser {

    /** Readings that belong together have at most this many characters between them. */
    private static final int MAX_GAP = 4;

    /** A Bosch barometer that does not respond reads 0 degrees and a pressure below this value. */
    private static final BigDecimal DEAD_BAROMETER_HPA = BigDecimal.valueOf(3);
    /** Up to this altitude the pressure is above 11 hPa, so 850 to 1100 "Pa" must be mislabelled hectopascals. */
    private static final double MISLABELLED_BELOW_M = 28_000;

    private final PacketBuilder builder;
    private final KnownFirmware firmware;
    private final List<ReadingCandidate> candidates = new ArrayList<>();
    private boolean atStart = true;

    TextReadingParser(PacketBuilder builder, String destination) {
        this.builder = builder;
        this.firmware = KnownFirmware.of(destination);
    }

    /** Scans the next range of the text: by the firmware's layout where that fits, and by the general rules between. */
    void scan(int from, int to) {
        int at = Ascii.skipBlanks(builder.bytes, from, to);
        if (at >= to) {
            return;
        }
        for (ReadingCandidate field : layoutFields(at, to)) {
            ReadingScanner.scan(builder.bytes, at, field.start(), firmware, candidates);
            candidates.add(field);
            at = field.end();
        }
        ReadingScanner.scan(builder.bytes, at, to, firmware, candidates);
        atStart = false;
    }

    private List<ReadingCandidate> layoutFields(int from, int to) {
        for (FirmwareLayout layout : firmware.layouts()) {
            List<ReadingCandidate> fields =
                    atStart || !layout.startsComment() ? layout.read(builder.bytes, from, to) : List.of();
            if (!fields.isEmpty()) {
                return fields;
            }
        }
        return List.of();
    }

    /** Returns the readings and marks their spans. A dropped one uses up its number, so the next keeps its channel. */
    List<Reading> finish() {
        if (candidates.isEmpty()) {
            return List.of();
        }
        List<Reading> readings = new ArrayList<>(candidates.size());
        resolvePercentages();
        Map<Quantity, Integer> counts = new EnumMap<>(Quantity.class);
        for (int i = 0; i < candidates.size(); i++) {
            ReadingCandidate candidate = candidates.get(i);
            if ((isConfirmed(i, -1) || isConfirmed(i, 1)) && !repeatsTemperature(i)) {
                int number =
                        candidate.number() == 0 ? counts.getOrDefault(candidate.quantity(), 0) + 1 : candidate.number();
                Reading reading = new Reading(candidate.quantity(), number, Decimals.shortest(candidate.value()));
                counts.merge(candidate.quantity(), number, Math::max);
                if (number <= Reading.MOST_OF_A_KIND && isPlausible(i) && isNew(reading, readings)) {
                    readings.add(reading);
                    builder.markWithin("readings", reading.key(), candidate.start(), candidate.end());
                }
            }
        }
        return List.copyOf(readings);
    }

    /** Whether the candidate is certain, or a chain of neighbours in direction {@code step} leads to a certain one. */
    private boolean isConfirmed(int index, int step) {
        for (int at = index; !candidates.get(at).certain(); at += step) {
            int next = at + step;
            if (next < 0 || next == candidates.size() || !areNeighbours(Math.min(at, next))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Decides what each percentage without a label is, by its neighbours, and drops it if they do not tell. Between a
     * temperature and a pressure it is the humidity, and the three confirm each other. In brackets after a voltage, or
     * after a battery's, it is the charge.
     */
    private void resolvePercentages() {
        for (int i = candidates.size() - 1; i >= 0; i--) {
            ReadingCandidate percentage = candidates.get(i);
            if (percentage.unit() != ReadingUnit.PERCENT || percentage.certain()) {
                continue;
            }
            Quantity before =
                    i > 0 && areNeighbours(i - 1) ? candidates.get(i - 1).quantity() : null;
            Quantity after = i + 1 < candidates.size() && areNeighbours(i)
                    ? candidates.get(i + 1).quantity()
                    : null;
            if ((before == Quantity.TEMPERATURE && after == Quantity.PRESSURE)
                    || (before == Quantity.PRESSURE && after == Quantity.TEMPERATURE)
                    || endsAirReadings(i)) {
                candidates.set(i, percentage.confirmedAs(Quantity.HUMIDITY));
            } else if (before == Quantity.VOLTAGE
                    && (builder.bytes[percentage.start() - 1] == '(' || hasBatteryLabel(candidates.get(i - 1)))) {
                candidates.set(i, percentage.confirmedAs(Quantity.BATTERY));
            } else if (!firmware.units().contains(ReadingUnit.PERCENT)
                    || percentage.value().scale() == 0) {
                candidates.remove(i);
            }
        }
    }

    /** Glider trackers write pressure, temperature and then the humidity, with a decimal. */
    private boolean endsAirReadings(int index) {
        return index >= 2
                && areNeighbours(index - 1)
                && areNeighbours(index - 2)
                && candidates.get(index - 2).quantity() == Quantity.PRESSURE
                && candidates.get(index - 1).quantity() == Quantity.TEMPERATURE
                && candidates.get(index).value().scale() > 0;
    }

    private boolean hasBatteryLabel(ReadingCandidate candidate) {
        int end = candidate.start();
        while (Ascii.isLetter(builder.bytes[end])) {
            end++;
        }
        return ReadingLabel.of(builder.bytes, candidate.start(), end) == ReadingLabel.BATTERY;
    }

    private boolean areNeighbours(int first) {
        int from = candidates.get(first).end();
        int to = candidates.get(first + 1).start();
        for (int at = from; at < to; at++) {
            if (at - from == MAX_GAP || Ascii.isLetter(builder.bytes[at]) || Ascii.isDigit(builder.bytes[at])) {
                return false;
            }
        }
        return true;
    }

    /** Whether the candidate repeats the previous temperature in the other scale, as in {@code 21.5C/70.7F}. */
    private boolean repeatsTemperature(int index) {
        ReadingCandidate candidate = candidates.get(index);
        ReadingCandidate before = candidates.get(Math.max(0, index - 1));
        return candidate.quantity() == Quantity.TEMPERATURE
                && before.quantity() == Quantity.TEMPERATURE
                && candidate.unit() != before.unit()
                && Math.abs(candidate.value().doubleValue() - before.value().doubleValue()) < 1;
    }

    private boolean isPlausible(int index) {
        ReadingCandidate candidate = candidates.get(index);
        return candidate.sensorWorks()
                && candidate.quantity().isPlausible(candidate.value())
                && !isMislabelled(candidate)
                && !isDeadBarometer(index)
                && !isDeadBarometer(index - 1)
                && !(candidate.quantity() == Quantity.HUMIDITY && isDeadBarometer(index - 2));
    }

    private boolean isMislabelled(ReadingCandidate candidate) {
        double value = candidate.value().doubleValue();
        return candidate.unit() == ReadingUnit.PASCAL
                && value >= 8.5
                && value <= 11
                && !(builder.altitudeM > MISLABELLED_BELOW_M);
    }

    private boolean isDeadBarometer(int index) {
        if (index < 0 || index + 1 == candidates.size()) {
            return false;
        }
        ReadingCandidate temperature = candidates.get(index);
        ReadingCandidate pressure = candidates.get(index + 1);
        return temperature.quantity() == Quantity.TEMPERATURE
                && temperature.number() == 0
                && temperature.value().signum() == 0
                && pressure.quantity() == Quantity.PRESSURE
                && pressure.value().compareTo(DEAD_BAROMETER_HPA) < 0;
    }

    /** Guards against a garbled lettered layout that has the same letter twice. */
    private static boolean isNew(Reading reading, List<Reading> earlier) {
        for (Reading other : earlier) {
            if (other.quantity() == reading.quantity() && other.number() == reading.number()) {
                return false;
            }
        }
        return true;
    }
}
