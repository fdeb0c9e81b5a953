package org.aprstelemetry.storage.station;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.web.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Sort;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds stations, and changes them for a writer that holds their locks. */
@Service
@Transactional(readOnly = true)
public class StationService {
    private final StationRepository repository;

    StationService(StationRepository repository) {
        this.repository = repository;
    }

    public static ProblemException unknown(String name) {
        return new ProblemException(HttpStatus.NOT_FOUND, "No station named \"" + name + "\" has been heard");
    }

    public Optional<Station> find(String name) {
        return repository
                .findById(StationKey.of(name))
                .filter(station -> !station.key().equals(StationKey.NOBODY));
    }

    /** Those of these keys that have been heard. */
    public List<Station> findAll(Collection<String> keys) {
        return keys.isEmpty() ? List.of() : repository.withKeys(keys.toArray(String[]::new));
    }

    /** The station, or a 404. */
    public Station require(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    /** The station with the other callsigns of a {@code with} parameter. */
    public CallsignGroup payload(String name, @Nullable List<String> with) {
        Map<String, Station> all = new LinkedHashMap<>();
        Station first = require(name);
        all.put(first.key(), first);
        List<String> others = requireNonNullElse(with, List.of());
        if (others.size() >= CallsignGroup.MOST) {
            throw new InvalidFieldException("with", others, "at most " + (CallsignGroup.MOST - 1) + " callsigns");
        }
        for (String other : others) {
            Station station = find(other)
                    .orElseThrow(() -> new InvalidFieldException(
                            "with", other, "the names of stations that have been heard, with commas between"));
            all.putIfAbsent(station.key(), station);
        }
        return new CallsignGroup(List.copyOf(all.values()));
    }

    /** The stations whose keys come after this one, in that order. */
    public List<Station> list(StationFilter filter, String afterKey, int limit) {
        return repository.findBy(
                (station, query, is) ->
                        is.and(is.greaterThan(station.get("key"), afterKey), filter.toPredicate(station, is)),
                query -> query.sortBy(Sort.by("key")).limit(limit).all());
    }

    /** The state of each of these stations, heard or not. */
    public Map<String, StationState> states(Collection<String> keys) {
        Map<String, StationState> states = new HashMap<>();
        repository.states(keys).forEach(state -> states.put(state.key(), state));
        keys.forEach(key -> states.computeIfAbsent(key, StationState::unheard));
        return states;
    }

    public StationState state(String key) {
        return requireNonNull(states(List.of(key)).get(key));
    }

    @Transactional
    public void save(Collection<StationState> states) {
        if (!states.isEmpty()) {
            repository.merge(states);
        }
    }

    /** Returns whether the station was known. */
    @Transactional
    public boolean forget(String key) {
        return repository.forget(key) > 0;
    }

    /** The keys of some stations whose history follows an older rule. */
    public List<String> outdated(int most) {
        return repository.derivedBefore(RebuildProgress.RULE, Limit.of(most));
    }

    public long countOutdated() {
        return repository.countByDerivedByLessThan(RebuildProgress.RULE);
    }
}
