package org.aprstelemetry.codec;

import static java.util.stream.Collectors.joining;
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
import org.jspecify.annotations.Nullable;

/**
 * A tracker whose way of writing readings is known. The table is also in docs/readings.md.
 *
 * @param destination how the destination address starts that names it
 * @param layout how its text begins
 * @param units those that are certain in its text
 * @param runsOn whether the operator's words follow its readings without a gap
 */
record Firmware(String destination, @Nullable Layout layout, Set<Unit> units, boolean runsOn) {

    private Firmware(String destination, Layout layout) {
        this(destination, layout, Set.of(), false);
    }

    private static final Set<Unit> LIGHT_APRS =
            Set.of(Unit.SHORT_SATELLITES, Unit.SHORT_HECTOPASCAL, Unit.PASCAL, Unit.PERCENT);
    private static final Layout RS41NG = new Layout.Lettered(Map.of(
            'P',
            whole(FRAME),
            'S',
            whole(SATELLITES),
            'T',
            whole(TEMPERATURE),
            'V',
            fixed(VOLTAGE, 3),
            'C',
            whole(CLIMB)));
    private static final Layout RS41HUP = new Layout.Lettered(
            Map.of('P', whole(FRAME), 'S', whole(SATELLITES), 'T', whole(TEMPERATURE), 'V', fixed(VOLTAGE, 2)));
    private static final Layout M20 = new Layout.Lettered(Map.of(
            'C', whole(FRAME),
            'S', whole(SATELLITES),
            'T', whole(TEMPERATURE),
            'P', fixed(PRESSURE, 1),
            'E', new Layout.Field(TEMPERATURE, 2, 1),
            'V', fixed(VOLTAGE, 3)));
    private static final Layout RS41_NFW = new Layout.Lettered(Map.of(
            'F', whole(FRAME),
            'S', whole(SATELLITES),
            'V', fixed(VOLTAGE, 3),
            'C', fixed(CLIMB, 2),
            'I', whole(TEMPERATURE),
            'T', new Layout.Field(TEMPERATURE, 2, 0),
            'H', whole(HUMIDITY),
            'P', fixed(PRESSURE, 1)));
    private static final Layout SKYTRACKER = new Layout.Listed(
            "", ' ', List.of(next(SATELLITES), next(VOLTAGE), next(TEMPERATURE), Optional.empty(), next(FRAME)));
    private static final Layout STRATOTRACK =
            new Layout.Listed(",StrTrk,", ',', List.of(next(FRAME), next(SATELLITES)));

    private static final List<Firmware> NAMED = List.of(
            new Firmware("APLIG", null, LIGHT_APRS, false),
            new Firmware("APOT", null, Set.of(Unit.CELSIUS, Unit.FAHRENHEIT), true),
            new Firmware("APZ41N", RS41NG),
            new Firmware("APZNFW", RS41NG),
            new Firmware("APZQAP", RS41HUP),
            new Firmware("APRM20", M20),
            new Firmware("APRNFW", RS41_NFW),
            new Firmware("APELK", SKYTRACKER));

    /** Most destinations differ from all of those here already. */
    private static final Characters THIRD_LETTERS = letters(2);

    private static final Characters FOURTH_LETTERS = letters(3);

    /** StratoTrack names itself in its text, under any destination. */
    private static final Firmware ANY = new Firmware("", STRATOTRACK);

    static Firmware of(String destination) {
        if (destination.length() < 4
                || !THIRD_LETTERS.has(destination.charAt(2))
                || !FOURTH_LETTERS.has(destination.charAt(3))) {
            return ANY;
        }
        for (Firmware firmware : NAMED) {
            if (destination.startsWith(firmware.destination)) {
                return firmware;
            }
        }
        return ANY;
    }

    private static Layout.Field whole(Quantity quantity) {
        return fixed(quantity, 0);
    }

    private static Layout.Field fixed(Quantity quantity, int decimals) {
        return new Layout.Field(quantity, 1, decimals);
    }

    private static Optional<Layout.Field> next(Quantity quantity) {
        return Optional.of(whole(quantity));
    }

    private static Characters letters(int index) {
        return Characters.of(NAMED.stream()
                .map(each -> each.destination.substring(index, index + 1))
                .collect(joining()));
    }
}
