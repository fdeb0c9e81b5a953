package org.aprstelemetry.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** All that the API says of a station, as lines that name no station, so that two can be compared. */
public final class Snapshot {
    private Snapshot() {}

    public static List<String> of(Api api, String name) {
        Sender station = new Sender(name);
        List<String> lines = new ArrayList<>();
        api.samples(name).forEach(sample -> lines.add(sample.toString()));
        JsonNode track = api.get(station.path("/track")).ok();
        track.at("/properties/times").forEach(time -> lines.add(time.toString()));
        track.at("/geometry/coordinates").forEach(point -> lines.add(point.toString()));
        Stream.of("", "/definitions", "/readings?limit=10000")
                .forEach(rest -> lines.add(api.get(station.path(rest)).body().replace(name, "")));
        String lastHeard = api.get(station.path("")).json().path("lastHeard").asString(Sender.time(0));
        lines.add(api.get("/map/view?last=7d&at=" + lastHeard + "&stations=" + Api.encoded(name))
                .ok()
                .toString()
                .replace(name, ""));
        return lines;
    }
}
