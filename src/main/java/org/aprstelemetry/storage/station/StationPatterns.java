package org.aprstelemetry.storage.station;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.StationKey;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PatternMatchUtils;

/**
 * Names of stations, in which {@code *} stands for any text. No names at all stand for every station.
 *
 * @param keys the names without a {@code *}
 * @param patterns the other names
 */
public record StationPatterns(Set<String> keys, List<String> patterns) {
    private static final String ANY = "*";

    /** Each pattern is tried on every station or event, so their number is limited. */
    private static final int MAX_PATTERNS = 20;

    /** Reads a {@code stations} parameter, which may be left out. */
    public static StationPatterns parse(@Nullable String text, int maxNames) {
        List<String> names = Stream.of(requireNonNullElse(text, "").split(",", -1))
                .filter(name -> !name.isBlank())
                .toList();
        if (names.size() > maxNames) {
            throw new InvalidFieldException("stations", text, "at most " + maxNames + " names, separated by commas");
        }
        if (names.stream().filter(name -> name.contains(ANY)).count() > MAX_PATTERNS) {
            throw new InvalidFieldException("stations", text, "names of which at most " + MAX_PATTERNS + " have a *");
        }
        // An object's name may hold a comma, so the whole text counts as a name too.
        return of(Stream.concat(Stream.ofNullable(text).filter(whole -> !whole.isBlank()), names.stream())
                .distinct()
                .toList());
    }

    public static StationPatterns of(Collection<String> names) {
        return new StationPatterns(
                names.stream()
                        .filter(name -> !name.contains(ANY))
                        .map(StationKey::of)
                        .collect(toSet()),
                names.stream()
                        .filter(name -> name.contains(ANY))
                        // The matcher would recurse once for each star of a run.
                        .map(name -> StationKey.of(name).replaceAll("\\*+", ANY))
                        .toList());
    }

    public boolean isEmpty() {
        return keys.isEmpty() && patterns.isEmpty();
    }

    public boolean matches(String key) {
        return keys.contains(key)
                || (patterns.isEmpty()
                        ? keys.isEmpty()
                        : patterns.stream().anyMatch(pattern -> PatternMatchUtils.simpleMatch(pattern, key)));
    }
}
