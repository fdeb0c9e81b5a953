package org.aprstelemetry.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a release offers. A line of its file is a kind of thing, the thing's name, and then each of its parts. */
final class Contract {
    private final Map<String, Set<String>> partsByThing = new TreeMap<>();

    static Contract parse(List<String> lines) {
        Contract contract = new Contract();
        lines.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" ")))
                .forEach(words -> contract.add(words.get(0), words.get(1), words.subList(2, words.size())));
        return contract;
    }

    void add(String kind, String name, Iterable<String> parts) {
        parts.forEach(partsByThing.computeIfAbsent(kind + " " + name, thing -> new LinkedHashSet<>())::add);
    }

    /** Each thing, and each part of each, on its own. */
    Set<String> promises() {
        Set<String> promises = new LinkedHashSet<>(partsByThing.keySet());
        partsByThing.forEach((thing, parts) -> parts.forEach(part -> promises.add(thing + " " + part)));
        return promises;
    }

    void write(Path file) throws IOException {
        Files.write(
                file,
                partsByThing.entrySet().stream()
                        .map(thing -> (thing.getKey() + " " + String.join(" ", thing.getValue())).strip())
                        .toList());
    }
}
