package org.aprstelemetry.storage.station;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Changes stations' rows, inside {@link StationService#write}. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class StationStateService {
    private final StationRepository repository;

    StationStateService(StationRepository repository) {
        this.repository = repository;
    }

    /** Returns each station's state by its key. A station that has never been heard gets an empty state. */
    public Map<String, StationState> read(Collection<String> keys) {
        Map<String, StationState> states = new HashMap<>();
        repository.states(keys).forEach(state -> states.put(state.key(), state));
        keys.forEach(key -> states.computeIfAbsent(key, StationState::unheard));
        return states;
    }

    public StationState read(String key) {
        return requireNonNull(read(List.of(key)).get(key));
    }

    public void save(Collection<StationState> states) {
        if (!states.isEmpty()) {
            repository.merge(states);
        }
    }

    /** Returns how many of the stations were known. */
    public int delete(Collection<String> keys) {
        return repository.deleteStations(keys);
    }
}
