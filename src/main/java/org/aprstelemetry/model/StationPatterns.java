package org.aprstelemetry.model;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Names of stations, in which {@code *} stands for any text. No names at all stand for every station.
 *
 * @param keys the names without a {@code *}
 * @param patterns the other names, each as the texts between its stars
 */
public record StationPatterns(Set<String> keys, List<List<String>> patterns) {
    private static final String ANY = "*";

    public static StationPatterns of(Collection<String> names) {
        return new StationPatterns(
                names.stream()
                        .filter(name -> !name.contains(ANY))
                        .map(StationKey::of)
                        .collect(toSet()),
                names.stream()
                        .filter(name -> name.contains(ANY))
                        .map(name -> List.of(StationKey.of(name).split("\\*+", -1)))
                        .toList());
    }

    public boolean matches(String key) {
        return keys.contains(key)
                || (patterns.isEmpty() ? keys.isEmpty() : patterns.stream().anyMatch(parts -> matches(parts, key)));
    }

    private static boolean matches(List<String> parts, String key) {
        int at = key.startsWith(parts.get(0)) ? parts.get(0).length() : -1;
        for (int i = 1; at >= 0 && i < parts.size() - 1; i++) {
            int found = key.indexOf(parts.get(i), at);
            at = found < 0 ? -1 : found + parts.get(i).length();
        }
        String end = parts.get(parts.size() - 1);
        return at >= 0 && at <= key.length() - end.length() && key.endsWith(end);
    }
}
