package org.aprstelemetry.codec;

import static java.util.stream.Collectors.joining;
import static org.aprstelemetry.codec.Quantity.BATTERY;
import static org.aprstelemetry.codec.Quantity.CLIMB;
import static org.aprstelemetry.codec.Quantity.FRAME;
import static org.aprstelemetry.codec.Quantity.HUMIDITY;
import static org.aprstelemetry.codec.Quantity.PRESSURE;
import static org.aprstelemetry.codec.Quantity.SATELLITES;
import static org.aprstelemetry.codec.Quantity.TEMPERATURE;
import static org.aprstelemetry.codec.Quantity.VOLTAGE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A tracker firmware whose way of writing readings is known.
 *
 * <p>To add one, add a row to {@link #BY_DESTINATION}, with a {@link FirmwareLayout} if its numbers have no units. Then
 * add an example to {@code TextReadingsTest} and to the firmware table in docs/readings.md.
 *
 * @param destination the prefix of its destination address, at least four characters; the first matching row is used
 * @param layouts the layouts of its readings that have no units; the first that fits is used
 * @param units the ambiguous units that need less evidence in this firmware's text
 * @param runsOn whether the operator's text may follow the readings without a space
 */
record KnownFirmware(String destination, List<FirmwareLayout> layouts, Set<ReadingUnit> units, boolean runsOn) {

    private KnownFirmware(String destination, FirmwareLayout layout) {
        this(destination, List.of(layout), Set.of(), false);
    }

    private static final Set<ReadingUnit> LIGHT_APRS = Set.of(
            ReadingUnit.SHORT_SATELLITES, ReadingUnit.SHORT_HECTOPASCAL, ReadingUnit.PASCAL, ReadingUnit.PERCENT);
    private static final FirmwareLayout RS41NG = new FirmwareLayout.Lettered(Map.of(
            'P', whole(FRAME),
            'S', whole(SATELLITES),
            'T', whole(TEMPERATURE),
            'V', fixed(VOLTAGE, 3),
            'C', whole(CLIMB)));
    private static final FirmwareLayout RS41HUP = new FirmwareLayout.Lettered(
            Map.of('P', whole(FRAME), 'S', whole(SATELLITES), 'T', whole(TEMPERATURE), 'V', fixed(VOLTAGE, 2)));
    private static final FirmwareLayout M20 = new FirmwareLayout.Lettered(Map.of(
            'C', whole(FRAME),
            'S', whole(SATELLITES),
            'T', whole(TEMPERATURE),
            'P', fixed(PRESSURE, 1),
            'E', new FirmwareLayout.Field(TEMPERATURE, 2, 1),
            'V', fixed(VOLTAGE, 3)));
    private static final FirmwareLayout RS41_NFW = new FirmwareLayout.Lettered(Map.of(
            'F', whole(FRAME),
            'S', whole(SATELLITES),
            'V', fixed(VOLTAGE, 3),
            'C', fixed(CLIMB, 2),
            'I', whole(TEMPERATURE),
            'T', new FirmwareLayout.Field(TEMPERATURE, 2, 0),
            'H', whole(HUMIDITY),
            'P', fixed(PRESSURE, 1)));
    private static final FirmwareLayout SKYTRACKER = new FirmwareLayout.Listed(
            "",
            ' ',
            List.of(column(SATELLITES), column(VOLTAGE), column(TEMPERATURE), Optional.empty(), column(FRAME)));
    private static final FirmwareLayout STRATOTRACK =
            new FirmwareLayout.Listed(",StrTrk,", ',', List.of(column(FRAME), column(SATELLITES)));

    private static final FirmwareLayout EOSS =
            new FirmwareLayout.Suffixed(Map.of('T', fixed(TEMPERATURE, 1), 'P', fixed(PRESSURE, 1)));

    private static final FirmwareLayout TRACKUINO = new FirmwareLayout.Keyed(
            Map.of("Ti", whole(TEMPERATURE), "Te", new FirmwareLayout.Field(TEMPERATURE, 2, 0), "V", fixed(VOLTAGE, 3)),
            2);

    private static final FirmwareLayout MESHCOM = new FirmwareLayout.Keyed(
            Map.of(
                    "B",
                    whole(BATTERY),
                    "P",
                    whole(PRESSURE),
                    "Q",
                    new FirmwareLayout.Field(PRESSURE, 2, 0),
                    "H",
                    whole(HUMIDITY),
                    "T",
                    whole(TEMPERATURE),
                    "O",
                    new FirmwareLayout.Field(TEMPERATURE, 2, 0),
                    "U",
                    whole(VOLTAGE)),
            1);

    private static final List<KnownFirmware> BY_DESTINATION = List.of(
            new KnownFirmware("APLIG", List.of(), LIGHT_APRS, false),
            new KnownFirmware("APOT", List.of(), Set.of(ReadingUnit.CELSIUS, ReadingUnit.FAHRENHEIT), true),
            new KnownFirmware("APZ41N", RS41NG),
            new KnownFirmware("APZNFW", RS41NG),
            new KnownFirmware("APZQAP", RS41HUP),
            new KnownFirmware("APRM20", M20),
            new KnownFirmware("APRNFW", RS41_NFW),
            new KnownFirmware("APELK", SKYTRACKER),
            new KnownFirmware("APZEOS", EOSS),
            new KnownFirmware("APRSMC", MESHCOM));

    /** A quick filter: most destinations differ from every known prefix in their third or fourth character. */
    private static final CharacterSet THIRD_LETTERS = charactersAt(2);

    private static final CharacterSet FOURTH_LETTERS = charactersAt(3);

    /** Used for every other destination. These firmwares are recognised by their text. */
    private static final KnownFirmware DEFAULT =
            new KnownFirmware("", List.of(STRATOTRACK, TRACKUINO), Set.of(), false);

    static KnownFirmware of(String destination) {
        if (destination.length() < 4
                || !THIRD_LETTERS.has(destination.charAt(2))
                || !FOURTH_LETTERS.has(destination.charAt(3))) {
            return DEFAULT;
        }
        for (KnownFirmware firmware : BY_DESTINATION) {
            if (destination.startsWith(firmware.destination)) {
                return firmware;
            }
        }
        return DEFAULT;
    }

    private static FirmwareLayout.Field whole(Quantity quantity) {
        return fixed(quantity, 0);
    }

    private static FirmwareLayout.Field fixed(Quantity quantity, int decimals) {
        return new FirmwareLayout.Field(quantity, 1, decimals);
    }

    private static Optional<FirmwareLayout.Field> column(Quantity quantity) {
        return Optional.of(whole(quantity));
    }

    private static CharacterSet charactersAt(int index) {
        return CharacterSet.of(BY_DESTINATION.stream()
                .map(each -> each.destination.substring(index, index + 1))
                .collect(joining()));
    }
}
