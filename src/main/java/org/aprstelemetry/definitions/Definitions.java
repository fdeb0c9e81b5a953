package org.aprstelemetry.definitions;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.platform.Limits;
import org.aprstelemetry.platform.database.Locks;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads and sets definitions. Nothing is cached, so a change made by another instance applies at once. */
@Service
@Transactional(readOnly = true)
public class Definitions {
    private final HeardDefinitionRepository heard;
    private final OperatorDefinitionRepository operators;
    private final Locks locks;
    private final CodecLimits limits;

    Definitions(HeardDefinitionRepository heard, OperatorDefinitionRepository operators, Locks locks, Limits limits) {
        this.heard = heard;
        this.operators = operators;
        this.locks = locks;
        this.limits = limits.codec();
    }

    public Timeline of(String key) {
        return of(List.of(key)).getOrDefault(key, Timeline.EMPTY);
    }

    /** A timeline for each of these stations, read at once. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Map<String, Timeline> of(Collection<String> keys) {
        if (keys.isEmpty()) {
            return Map.of();
        }
        String[] stations = keys.toArray(String[]::new);
        Map<String, List<Timeline.Version>> versions = heard.versions(stations).stream()
                .collect(groupingBy(HeardDefinition::station, mapping(HeardDefinition::version, Collectors.toList())));
        Map<String, DefinitionSet> set = operators.of(stations).stream()
                .collect(toMap(OperatorDefinition::station, OperatorDefinition::definitions));
        Map<String, Timeline> timelines = new HashMap<>();
        keys.forEach(key -> timelines.put(key, Timeline.of(versions.getOrDefault(key, List.of()), set.get(key))));
        return timelines;
    }

    List<Timeline.Version> versions(String key) {
        return heard.versions(new String[] {key}).stream()
                .map(HeardDefinition::version)
                .toList();
    }

    Optional<DefinitionSet> operator(String key) {
        return operators.findById(key).map(OperatorDefinition::definitions);
    }

    @Transactional
    void set(String key, DefinitionSet definitions) {
        OperatorDefinition checked = new OperatorDefinition(key, definitions, limits);
        lock(key);
        operators.save(checked);
    }

    @Transactional
    void unset(String key) {
        lock(key);
        operators.deleteById(key);
    }

    private void lock(String key) {
        locks.beginWriting();
        locks.stations(List.of(key));
    }
}
