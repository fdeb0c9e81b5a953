package org.aprstelemetry.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private final Api api = TestService.shared();
    private final JsonNode document = api.anonymous().get("//v3/api-docs").ok();

    @Test
    void everyRouteParameterAndFieldIsDescribed() {
        List<String> undescribed = new ArrayList<>();
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, route) -> {
                    if (!route.has("summary")) {
                        undescribed.add(method + " " + path);
                    }
                    route.path("parameters")
                            .valueStream()
                            .filter(parameter -> !parameter.has("description"))
                            .forEach(parameter -> undescribed.add(path + " " + parameter.get("name")));
                }));
        document.at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties").forEachEntry((field, property) -> {
                    if (property.path("description").asString("").isBlank()) {
                        undescribed.add(name + "." + field);
                    }
                }));

        assertThat(document.get("paths")).hasSizeGreaterThanOrEqualTo(22);
        assertThat(undescribed).isEmpty();
        assertThat(api.anonymous().get("//swagger-ui/index.html").body()).contains("swagger-ui");
    }

    @Test
    void everyParameterMediaTypeAndErrorIsDeclared() {
        List<String> types = new ArrayList<>();
        document.get("paths")
                .forEach(methods -> methods.forEach(route -> {
                    types.addAll(route.at("/responses/200/content").propertyNames());
                    assertThat(route.at("/responses/400/content").propertyNames())
                            .containsExactly("application/problem+json");
                }));

        assertThat(types)
                .contains(
                        "text/csv",
                        "application/x-ndjson",
                        "application/gpx+xml",
                        "application/vnd.google-earth.kml+xml",
                        "text/event-stream");
        assertThat(Api.each(document.at("/paths/~1api~1v1~1packets/post/parameters"), "/name"))
                .containsExactly("timezone", "dateOrder", "date", "station", "import");
    }

    @Test
    void everyRoutesExampleWorks() {
        for (String method : List.of("post", "put", "get")) {
            document.get("paths").forEachEntry((path, methods) -> {
                if (methods.has(method) && !path.matches(".*/(stream|backup|test)")) {
                    tryOut(method.toUpperCase(Locale.ROOT), path.replace("/api/v1", ""), methods.get(method));
                }
            });
            if (method.equals("put")) {
                // The example's receiver is not one of the tests'.
                api.json("PUT", "/alerts/battery", "{'station': 'N0NONE', 'flight': true}")
                        .ok();
            }
        }
    }

    private void tryOut(String method, String path, JsonNode route) {
        String url = path + "?";
        for (JsonNode parameter : route.path("parameters")) {
            String name = parameter.get("name").asString();
            String example = Api.encoded(parameter.path("example").asString(""));
            url = example.isEmpty()
                    ? url
                    : url.contains("{" + name + "}")
                            ? url.replace("{" + name + "}", example)
                            : url + name + "=" + example + "&";
        }
        List<Api.Answer> answers = new ArrayList<>();
        for (Map.Entry<String, JsonNode> content :
                route.at("/requestBody/content").properties()) {
            JsonNode example = content.getValue().path("example");
            if (!example.isMissingNode()) {
                answers.add(api.with("Content-Type", content.getKey())
                        .send(
                                method,
                                url,
                                HttpRequest.BodyPublishers.ofString(
                                        example.isString() ? example.asString() : example.toString())));
            }
        }
        assertThat(method.equals("GET") ? List.of(api.get(url)) : answers)
                .as("%s %s", method, url)
                .isNotEmpty()
                .allSatisfy(answer -> assertThat(answer.ok().toString()).doesNotContain("invalid-"));
    }
}
