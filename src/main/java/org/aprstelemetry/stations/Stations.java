package org.aprstelemetry.stations;

import java.util.List;
import java.util.Optional;
import org.aprstelemetry.platform.web.Refusal;
import org.springframework.data.domain.Sort;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds stations. */
@Service
@Transactional(readOnly = true)
public class Stations {
    private final StationRepository repository;

    Stations(StationRepository repository) {
        this.repository = repository;
    }

    public static Refusal unknown(String name) {
        return new Refusal(HttpStatus.NOT_FOUND, "No station named \"" + name + "\" has been heard");
    }

    public Optional<Station> find(String name) {
        return repository
                .findById(StationKey.of(name))
                .filter(station -> !station.key().equals(StationKey.NOBODY));
    }

    /** The station, or a 404. */
    public Station require(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    /** The stations whose keys come after this one, in that order. */
    public List<Station> list(StationFilter filter, String afterKey, int limit) {
        return repository.findBy(
                (station, query, is) ->
                        is.and(is.greaterThan(station.get("key"), afterKey), filter.toPredicate(station, is)),
                query -> query.sortBy(Sort.by("key")).limit(limit).all());
    }
}
