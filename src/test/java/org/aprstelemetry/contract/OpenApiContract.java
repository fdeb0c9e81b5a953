package org.aprstelemetry.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aprstelemetry.support.TestService;
import tools.jackson.databind.JsonNode;

/** The routes and types of the OpenAPI document, with all that a generated client takes its names from. */
final class OpenApiContract {
    private OpenApiContract() {}

    static void addTo(Contract contract) {
        JsonNode document = TestService.shared().get("//v3/api-docs").ok();
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry(
                        (method, route) -> contract.add(method.toUpperCase(Locale.ROOT), path, parts(route))));
        document.at("/components/schemas").forEachEntry((name, schema) -> {
            List<String> fields = new ArrayList<>();
            schema.path("properties").forEachEntry((field, its) -> describe(field, its, fields));
            contract.add("TYPE", name, fields);
        });
    }

    private static List<String> parts(JsonNode route) {
        List<String> parts = new ArrayList<>();
        parts.add("operationId=" + route.get("operationId").asString());
        route.path("tags").forEach(tag -> parts.add("tag=" + tag.asString().replace(' ', '_')));
        int position = 0;
        for (JsonNode parameter : route.path("parameters")) {
            // A generated client takes the parameters by position, so new ones must come last.
            parts.add(parameter.get("name").asString() + "@" + position++);
            describe(parameter.get("name").asString(), parameter.get("schema"), parts);
        }
        route.at("/requestBody/content")
                .forEachEntry((media, body) -> parts.add("takes=" + media + ":" + type(body.path("schema"))));
        route.at("/responses/200/content")
                .forEachEntry((media, body) -> parts.add("gives=" + media + ":" + type(body.path("schema"))));
        return parts;
    }

    private static void describe(String name, JsonNode schema, List<String> parts) {
        parts.add(name + ":" + type(schema));
        schema.path("enum").forEach(value -> parts.add(name + "=" + value.asString()));
    }

    private static String type(JsonNode schema) {
        if (schema.has("$ref")) {
            return schema.get("$ref").asString().replaceFirst(".*/", "");
        }
        String type = (schema.path("type").isArray() ? schema.at("/type/0") : schema.path("type")).asString("any");
        return type.equals("array") ? type(schema.get("items")) + "[]" : type;
    }
}
