package org.aprstelemetry.notification.alert;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.ingest.feed.FeedService;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.NotFoundException;
import org.aprstelemetry.platform.database.AdvisoryLocks;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Manages the operator's alert rules, each with its webhook, and queues their events for delivery. */
@Service
@Transactional
public class AlertService {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private final AlertRepository rules;
    private final WebhookService webhooks;
    private final StationService stations;
    private final FeedService feeds;
    private final AdvisoryLocks locks;
    private final JsonMapper json;
    private final Clock clock;
    private final CodecLimits limits;

    AlertService(
            AlertRepository rules,
            WebhookService webhooks,
            StationService stations,
            FeedService feeds,
            AdvisoryLocks locks,
            JsonMapper json,
            Clock clock,
            LimitsProperties limits) {
        this.rules = rules;
        this.webhooks = webhooks;
        this.stations = stations;
        this.feeds = feeds;
        this.locks = locks;
        this.json = json;
        this.clock = clock;
        this.limits = limits.codec();
    }

    static NotFoundException notFound(String id) {
        return new NotFoundException("There is no alert named \"" + id + "\"");
    }

    List<AlertView> all() {
        return rules.findAllByOrderById().stream()
                .flatMap(rule -> view(rule).stream())
                .toList();
    }

    public List<FailingAlert> failing() {
        return all().stream()
                .filter(rule -> rule.webhook().failing())
                .map(rule -> new FailingAlert(
                        rule.id(),
                        rule.station(),
                        rule.webhook().lastError(),
                        rule.webhook().waiting()))
                .toList();
    }

    AlertView get(String id) {
        return view(require(id)).orElseThrow(() -> notFound(id));
    }

    AlertView set(String id, AlertRequest request) {
        if (!ID.matcher(id).matches()) {
            throw new InvalidFieldException(
                    "id", id, "up to 64 letters, digits, dots, dashes and underscores, from a letter or digit on");
        }
        Alert edit =
                new Alert(id, request.stationKey(), request.condition(limits), feeds.areConfigured(), clock.instant());
        // A rule that does not exist yet has no row to lock.
        locks.beginWriting(List.of(id));
        rules.save(rules.findLockedById(id).map(old -> old.applyEdit(edit)).orElse(edit));
        webhooks.set(id, request.url(), request.secret(), requireNonNullElse(request.format(), WebhookFormat.JSON));
        return get(id);
    }

    void delete(String id) {
        rules.delete(require(id));

        webhooks.remove(id);
    }

    AlertEvent testEvent(String id) {
        Alert rule = require(id);
        return AlertEvent.ofTest(rule, stationName(rule), clock.instant());
    }

    void countSilence(String id, ListeningPeriod listening) {
        rules.findLockedById(id)
                .filter(rule -> rule.condition().silentFor() != null && rule.countSilence(listening))
                .ifPresent(rule -> post(AlertEvent.ofSilence(rule, stationName(rule))));
    }

    void post(AlertEvent event) {
        webhooks.post(event.alert(), json.writeValueAsString(event), event.text());
    }

    private Alert require(String id) {
        return Optional.of(id)
                .filter(ID.asMatchPredicate())
                .flatMap(rules::findLockedById)
                .orElseThrow(() -> notFound(id));
    }

    private Optional<AlertView> view(Alert rule) {
        String state = rule.isFiring() ? "firing" : "ok";
        return webhooks.status(rule.id())
                .map(status ->
                        new AlertView(rule.id(), stationName(rule), rule.condition(), state, rule.since(), status));
    }

    private String stationName(Alert rule) {
        return stations.findAll(List.of(rule.station())).stream()
                .findAny()
                .map(Station::name)
                .orElse(rule.station());
    }
}
