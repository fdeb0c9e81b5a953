package org.aprstelemetry.storage.station;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.model.Coordinates;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.NotFoundException;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.platform.database.TransactionConnection;
import org.aprstelemetry.storage.format1.Format1ConversionService;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Finds stations, and locks them for writing. Every read and write of a station starts here, so this is also where a
 * station that is still stored in format 1 gets converted.
 */
@Service
public final class StationService {
    private final StationRepository repository;
    private final Format1ConversionService format1;
    private final AdvisoryLocks locks;
    private final TransactionConnection connection;
    private final TransactionTemplate transaction;

    StationService(
            StationRepository repository,
            Format1ConversionService format1,
            AdvisoryLocks locks,
            TransactionConnection connection,
            TransactionTemplate transaction) {
        this.repository = repository;
        this.format1 = format1;
        this.locks = locks;
        this.connection = connection;
        this.transaction = transaction;
    }

    public static NotFoundException unknown(String name) {
        return new NotFoundException("No station named \"" + name + "\" has been heard");
    }

    /** Runs the work in a transaction that locks these stations. Every change to a history must go through here. */
    public <T> T write(Collection<String> keys, Supplier<T> work) {
        format1.convert(keys);
        return requireNonNull(transaction.execute(status -> {
            locks.beginWriting(keys);
            return work.get();
        }));
    }

    /** Like {@link #write}, for a job whose statements may take longer than the connection's timeout allows. */
    public <T> T writeWithoutTimeLimit(Collection<String> keys, Supplier<T> work) {
        return write(keys, () -> {
            connection.liftTimeLimits();
            return work.get();
        });
    }

    /** Finds a station and converts it from format 1 if needed. That takes a lock, so the caller must hold none. */
    public Optional<Station> find(String name) {
        String key = StationKey.of(name);
        format1.convert(List.of(key));
        return key.equals(StationKey.NO_STATION) ? Optional.empty() : repository.findById(key);
    }

    public Station require(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    /** The station and the callsigns that a {@code with} parameter names. A spare may be silent, so one heard is enough. */
    public CallsignGroup requireGroup(String name, @Nullable List<String> with) {
        List<String> others = requireNonNullElse(with, List.of());
        if (others.size() >= CallsignGroup.MAX_SIZE) {
            throw new InvalidFieldException("with", others, "at most " + (CallsignGroup.MAX_SIZE - 1) + " callsigns");
        }
        String key = StationKey.of(name);
        List<String> keys = Stream.concat(Stream.of(key), others.stream().map(other -> StationKey.given("with", other)))
                .distinct()
                .toList();
        List<Station> heard = keys.stream().flatMap(each -> find(each).stream()).toList();
        if (heard.isEmpty() || key.equals(StationKey.NO_STATION)) {
            throw unknown(name);
        }
        return new CallsignGroup(heard.get(0).key().equals(key) ? heard.get(0).name() : key, keys, heard);
    }

    /** Returns the known stations among these keys. It does not convert from format 1, and so takes no lock. */
    public List<Station> findAll(Collection<String> keys) {
        return keys.isEmpty() ? List.of() : repository.withKeys(keys.toArray(String[]::new));
    }

    /** Lists stations by key, or nearest first. Their last samples are converted from format 1 if needed. */
    public List<Station> list(StationQuery query, @Nullable Coordinates near, ListPosition after, int limit) {
        List<Station> found = repository.findPage(query, near, after, limit);
        format1.convertLastSamples(found.stream().filter(Station::hasTelemetry).map(Station::key));
        return found;
    }

    /** Hands over each station that has a position and is not killed. In a transaction, few are in memory at once. */
    public void forEachPlaced(StationQuery query, Consumer<PlacedStation> each) {
        repository.scanPlaced(query, each);
    }

    /** The names that different senders have given to objects far apart, killed ones too. */
    public List<PlacedStation> inSeveralPlaces(StationQuery query) {
        return repository.findInSeveralPlaces(query);
    }

    /** The keys of all the stations that the query selects, killed ones too. */
    public Set<String> keys(StationQuery query) {
        return Set.copyOf(repository.findKeys(query));
    }

    /** Gives the name for each of these keys. */
    public UnaryOperator<String> names(Collection<String> keys) {
        Map<String, String> names = new HashMap<>();
        repository
                .namesOtherThanKeys(keys.toArray(String[]::new))
                .forEach(name -> names.put(StationKey.of(name), name));
        return key -> names.getOrDefault(key, key);
    }

    /** The keys of some stations whose history was derived by an older rule. */
    public List<String> outdated(int limit) {
        return repository.derivedBefore(RebuildProgress.RULE, Limit.of(limit));
    }

    public long count() {
        return repository.countByKeyNot(StationKey.NO_STATION);
    }

    public long countOutdated() {
        return repository.countByDerivedByLessThan(RebuildProgress.RULE);
    }

    /** Runs one step of the format 1 conversion that precedes a rebuild, and returns whether more may be left. */
    public boolean prepareRebuild() {
        return format1.prepare();
    }

    /** Drops the tables of format 1. Call this once every station has been rebuilt. */
    public void finishRebuild() {
        format1.dropTables();
    }
}
