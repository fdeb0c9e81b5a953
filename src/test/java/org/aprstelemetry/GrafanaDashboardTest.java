package org.aprstelemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.lang3.StringUtils;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Holds what the example dashboard asks for and reads, without Grafana. */
class GrafanaDashboardTest {
    @Test
    void everyQueryIsAnsweredWithTheFieldsThatItReads() throws IOException {
        Api api = TestService.shared();
        api.store(new Sender("N0GRF-1").steady(3));
        Map<String, String> variables = Map.of(
                "${service}/api/v1", "",
                "${station:percentencode}", "N0GRF-1",
                "${channel}", "a1",
                "${__timeFrom:date:iso}", "2025-03-01T00:00:00.000Z",
                "${__timeTo:date:iso}", "2025-03-02T00:00:00.000Z");
        UnaryOperator<String> filled = text -> StringUtils.replaceEach(
                text,
                variables.keySet().toArray(String[]::new),
                variables.values().toArray(String[]::new));

        List<JsonNode> queries = Api.JSON
                .readTree(Files.readString(Path.of("examples/grafana.json")))
                .findParents("root_selector");
        assertThat(queries)
                .filteredOn(query -> query.get("root_selector").asString().equals("channels"))
                .as("Grafana fails on a variable without values, as a range without readings would give")
                .singleElement()
                .satisfies(query -> assertThat(query.get("url").asString()).doesNotContain("__time"));
        assertThat(queries).hasSize(2).allSatisfy(query -> {
            JsonNode answer = api.anonymous()
                    .get(filled.apply(query.get("url").asString()))
                    .ok();
            JsonNode first = answer.get(query.get("root_selector").asString()).get(0);
            for (String selector : Api.each(query.get("columns"), "/selector")) {
                assertThat(first.at("/" + filled.apply(selector).replace(".*", "/a1"))
                                .isValueNode())
                        .as(selector)
                        .isTrue();
            }
        });
    }
}
