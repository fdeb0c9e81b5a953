package org.aprstelemetry.notification.alert;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.Sender;
import tools.jackson.databind.JsonNode;

/** A station with one rule of the same name. Its samples are a minute apart, and count from 50 minutes ago. */
final class Watched {
    private final long start = Duration.between(Sender.START, Instant.now()).toSeconds() - 3000;
    private final Api api;
    private final Sender station;

    Watched(Api api, String name) {
        this.api = api;
        this.station = new Sender(name);
    }

    /** Takes the fields of its rule, but for the station and the url. */
    Watched rule(String url, String fields) {
        api.json("PUT", path(), "{'station': '%s', 'url': '%s', %s}".formatted(station.name(), url, fields))
                .ok();
        return this;
    }

    String path() {
        return "/alerts/" + station.name();
    }

    JsonNode view() {
        return api.get(path()).ok();
    }

    void send(double minute, String information) {
        api.store(line(minute, information));
    }

    String line(double minute, String information) {
        return station.line(start + Math.round(60 * minute), information);
    }

    void define(String text) {
        api.store(station.definition(start - 60, text));
    }

    String sample(int minute, int value) {
        return line(minute, "T#%03d,%d".formatted(minute, value));
    }

    /** Stores each as a live packet. */
    void samples(int firstMinute, int... values) {
        for (int i = 0; i < values.length; i++) {
            api.store(sample(firstMinute + i, values[i]));
        }
    }

    /** All that the rule has sent so far, since an event is committed with its packet. */
    List<Inbox.Post> delivered(Inbox inbox) {
        await().until(() -> view().get("waiting").asInt() == 0);
        return inbox.rest();
    }
}
