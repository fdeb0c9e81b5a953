package org.aprstelemetry.storage.definition;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.storage.station.StationsChangedEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads and sets definitions. Nothing is cached, so a change made by another instance applies at once. */
@Service
@Transactional(readOnly = true)
public class DefinitionService {
    private final HeardDefinitionRepository heard;
    private final OperatorDefinitionRepository operators;
    private final CorrectionRepository corrections;
    private final AdvisoryLocks locks;
    private final ApplicationEventPublisher events;
    private final CodecLimits limits;

    DefinitionService(
            HeardDefinitionRepository heard,
            OperatorDefinitionRepository operators,
            CorrectionRepository corrections,
            AdvisoryLocks locks,
            ApplicationEventPublisher events,
            LimitsProperties limits) {
        this.heard = heard;
        this.operators = operators;
        this.corrections = corrections;
        this.locks = locks;
        this.events = events;
        this.limits = limits.codec();
    }

    /** The station's latest definitions, with the corrections that are in force at a time. */
    public ChannelScaling latest(String key, Instant now) {
        return of(key, TimeRange.END).at(now);
    }

    /** Returns the station's definitions over time. It has all corrections, but only the definitions of the range. */
    public DefinitionTimeline of(String key, TimeRange range) {
        return of(Map.of(key, range)).getOrDefault(key, DefinitionTimeline.EMPTY);
    }

    /** Returns a timeline for each station and its range, reading all stations together. */
    @Transactional(propagation = Propagation.SUPPORTS)
    public Map<String, DefinitionTimeline> of(Map<String, TimeRange> ranges) {
        // Few of the many stations in a log have definitions, and it is quicker to find those few first.
        Map<String, TimeRange> defined = ranges.size() <= 1
                ? ranges
                : heard.withAny(ranges.keySet()).stream().collect(toMap(key -> key, ranges::get));
        Map<String, List<DefinitionTimeline.Version>> versions = defined.isEmpty() ? Map.of() : versions(defined);
        Map<String, DefinitionSet> set = defined.isEmpty()
                ? Map.of()
                : operators.of(defined.keySet().toArray(String[]::new)).stream()
                        .collect(toMap(OperatorDefinition::station, OperatorDefinition::definitions));
        Map<String, List<Correction>> corrected = defined.isEmpty()
                ? Map.of()
                : corrections.of(defined.keySet().toArray(String[]::new)).stream()
                        .collect(groupingBy(
                                CorrectionEntity::station, mapping(CorrectionEntity::correction, Collectors.toList())));
        return ranges.keySet().stream()
                .collect(toMap(
                        key -> key,
                        key -> !versions.containsKey(key) && !set.containsKey(key) && !corrected.containsKey(key)
                                ? DefinitionTimeline.EMPTY
                                : DefinitionTimeline.of(
                                        versions.getOrDefault(key, List.of()),
                                        set.get(key),
                                        corrected.getOrDefault(key, List.of()))));
    }

    public List<DefinitionTimeline.Version> versions(String key) {
        return versions(Map.of(key, TimeRange.ALL)).getOrDefault(key, List.of());
    }

    public Optional<DefinitionSet> operator(String key) {
        return operators.findById(key).map(OperatorDefinition::definitions);
    }

    @Transactional
    public void set(String key, DefinitionSet definitions) {
        OperatorDefinition checked = new OperatorDefinition(key, definitions, limits);
        locks.beginWriting(List.of(key));
        operators.save(checked);
        events.publishEvent(new StationsChangedEvent(List.of(key)));
    }

    /** Deletes the definitions that an operator has set, and returns whether there were any. */
    @Transactional
    public boolean unset(String key) {
        locks.beginWriting(List.of(key));
        boolean wasSet = operators.existsById(key);
        operators.deleteById(key);
        events.publishEvent(new StationsChangedEvent(List.of(key)));
        return wasSet;
    }

    private Map<String, List<DefinitionTimeline.Version>> versions(Map<String, TimeRange> ranges) {
        Long[] firsts = ranges.values().stream().map(TimeRange::fromMicros).toArray(Long[]::new);
        Long[] lasts = ranges.values().stream().map(TimeRange::toMicros).toArray(Long[]::new);
        return heard.versions(ranges.keySet().toArray(String[]::new), firsts, lasts).stream()
                .collect(groupingBy(HeardDefinition::station, mapping(HeardDefinition::version, Collectors.toList())));
    }
}
