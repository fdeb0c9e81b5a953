package org.aprstelemetry.storage.origin;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.aprstelemetry.model.TimeRange;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Records imports and gateways. An import that this instance is not running, nor any other that is connected, has been cut short. */
@Service
public class OriginService {
    private final OriginRepository repository;
    private final Clock clock;
    private final Set<Integer> runningHere = ConcurrentHashMap.newKeySet();

    /** By origin, and empty for an import. An origin's kind and name never change, so other instances cannot outdate this. */
    private final Map<Integer, String> gatewayNames = new ConcurrentHashMap<>();

    OriginService(OriginRepository repository, Clock clock) {
        this.repository = repository;
        this.clock = clock;
    }

    /** Returns the new import's id. The caller must call {@link #finish} however the import ends. */
    public int beginImport(String name) {
        int id = add(Origin.Kind.IMPORT, name);
        runningHere.add(id);
        return id;
    }

    int add(Origin.Kind kind, String name) {
        return repository
                .save(new Origin(kind, name, clock.instant().truncatedTo(ChronoUnit.MILLIS), repository.ownInstance()))
                .id();
    }

    /** The name of the gateway whose token brought the receptions of this origin, if one did. */
    public Optional<String> gatewayName(int id) {
        if (id == Origin.NONE) {
            return Optional.empty();
        }
        // The query runs outside the map's lock, so that a slow one holds up no other thread.
        if (!gatewayNames.containsKey(id)) {
            gatewayNames.put(
                    id,
                    repository
                            .findByIdAndKind(id, Origin.Kind.GATEWAY)
                            .map(Origin::name)
                            .orElse(""));
        }
        return Optional.ofNullable(gatewayNames.get(id)).filter(name -> !name.isEmpty());
    }

    /** Adds a batch to the totals in the batch's own transaction, so that they are exact after any failure. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void count(int id, long packets, long added, TimeRange arrivals) {
        repository.count(id, packets, added, arrivals.from(), arrivals.to());
    }

    public void recordStations(int id, int stations) {
        repository.update(id, Origin.State.RUNNING, stations);
    }

    public void finish(int id, Origin.State state, int stations) {
        try {
            repository.update(id, state, stations);
        } finally {
            runningHere.remove(id);
        }
    }

    public Optional<Import> findImport(int id) {
        return imports(() -> repository.findByIdAndKind(id, Origin.Kind.IMPORT).stream()
                        .toList())
                .stream()
                .findAny();
    }

    /** The imports before the one with this id, newest first. */
    public List<Import> importsBefore(int id, int limit) {
        return imports(() -> repository.findByKindAndIdLessThanOrderByIdDesc(Origin.Kind.IMPORT, id, Limit.of(limit)));
    }

    /** Forgets an origin, which must have no receptions left. */
    public void delete(int id) {
        repository.delete(id);
    }

    /** Looks at what is running before it reads the rows, so that an import that ends in between is not called cut short. */
    private List<Import> imports(Supplier<List<Origin>> origins) {
        Set<Integer> here = Set.copyOf(runningHere);
        Set<String> others = repository.otherInstances();
        return origins.get().stream()
                .map(origin -> origin.toImport(here.contains(origin.id())
                        || runningHere.contains(origin.id())
                        || others.contains(origin.instance())))
                .toList();
    }
}
