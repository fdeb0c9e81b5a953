package org.aprstelemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.aprstelemetry.support.Release1;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A program that was written against a release must keep working. */
class ReleasedContractTest {
    @Test
    void everyRouteParameterAndFieldOfRelease1IsStillOffered() throws IOException {
        JsonNode document = TestService.shared().get("//v3/api-docs").ok();
        List<String> offered = new ArrayList<>();
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, route) -> {
                    String name = method.toUpperCase(Locale.ROOT) + " " + path;
                    offered.add(name);
                    route.path("parameters")
                            .forEach(parameter -> offered.add(name + " "
                                    + parameter.get("name").asString() + ":" + type(parameter.get("schema"))));
                }));
        document.at("/components/schemas").forEachEntry((name, schema) -> {
            offered.add("TYPE " + name);
            schema.path("properties")
                    .forEachEntry((field, its) -> offered.add("TYPE " + name + " " + field + ":" + type(its)));
        });

        assertThat(Files.readAllLines(Release1.CONTRACT).stream()
                        .filter(line -> !line.startsWith("#"))
                        .flatMap(ReleasedContractTest::promises)
                        .filter(promise -> !offered.contains(promise)))
                .isEmpty();
    }

    private static Stream<String> promises(String line) {
        List<String> words = List.of(line.split(" "));
        String name = words.get(0) + " " + words.get(1);
        return Stream.concat(Stream.of(name), words.stream().skip(2).map(part -> name + " " + part));
    }

    private static String type(JsonNode schema) {
        if (schema.has("$ref")) {
            return schema.get("$ref").asString().replaceFirst(".*/", "");
        }
        String type = (schema.path("type").isArray() ? schema.at("/type/0") : schema.path("type")).asString("any");
        return type.equals("array") ? type(schema.get("items")) + "[]" : type;
    }
}
