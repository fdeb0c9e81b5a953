package org.aprstelemetry.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/** How the API spells an enum's constant, in parameters and in JSON alike: {@code IN_FORCE} is {@code in-force}. */
public final class EnumSpelling {
    private EnumSpelling() {}

    /** The constants in a request's list, which may be left out. A stray comma arrives as a null, and is refused. */
    public static <E extends Enum<E>> Set<E> given(String field, @Nullable List<E> constants, Class<E> type) {
        if (constants != null && constants.stream().anyMatch(Objects::isNull)) {
            throw new InvalidFieldException(
                    field,
                    constants.stream().map(each -> Objects.toString(each, "")).collect(joining(",")),
                    Stream.of(type.getEnumConstants())
                            .map(String::valueOf)
                            .collect(joining(", ", "a list without an empty part, of ", "")));
        }
        return constants == null ? Set.of() : Set.copyOf(constants);
    }

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
