package org.aprstelemetry.model;

import java.util.Locale;

/** How the API spells an enum's constant, in parameters and in JSON alike: {@code IN_FORCE} is {@code in-force}. */
public final class EnumSpelling {
    private EnumSpelling() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
