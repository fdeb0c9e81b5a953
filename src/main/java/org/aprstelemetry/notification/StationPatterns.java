package org.aprstelemetry.notification;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.aprstelemetry.model.StationKey;
import org.springframework.util.PatternMatchUtils;

/**
 * Names of stations, in which {@code *} stands for any text. No names at all stand for every station.
 *
 * @param keys the names without a {@code *}
 * @param patterns the other names
 */
public record StationPatterns(Set<String> keys, List<String> patterns) {
    private static final String ANY = "*";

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

    public boolean matches(String key) {
        return keys.contains(key)
                || (patterns.isEmpty()
                        ? keys.isEmpty()
                        : patterns.stream().anyMatch(pattern -> PatternMatchUtils.simpleMatch(pattern, key)));
    }
}
