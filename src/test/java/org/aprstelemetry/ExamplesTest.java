package org.aprstelemetry;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExamplesTest {
    @Test
    void flightIsWhatTheEncoderWrites() throws IOException {
        assertThat(Files.readAllLines(ExampleFlight.FILE))
                .as("run ExampleFlight to write it again")
                .isEqualTo(ExampleFlight.lines());
    }

    @Test
    void flightComesBackInOrderAndEveryRequestWorks() throws IOException {
        try (TestService service = TestService.alone()) {
            Api api = service.api();
            for (String request :
                    Files.readString(Path.of("examples/requests.http")).split("(?m)^###.*\n", -1)) {
                Matcher parts = Pattern.compile("(?s)(\\w+) \\{\\{api}}(\\S+)\n(.*?)(?:\n\n(.*))?")
                        .matcher(request.strip() + "\n\n");
                if (parts.matches()) {
                    String body = requireNonNullElse(parts.group(4), "").strip();
                    Api.Answer answer = api.with(
                                    "Content-Type", parts.group(3).contains("json") ? "application/json" : "text/plain")
                            .send(
                                    parts.group(1),
                                    parts.group(2),
                                    body.equals("< ./flight.log")
                                            ? HttpRequest.BodyPublishers.ofFile(ExampleFlight.FILE)
                                            : HttpRequest.BodyPublishers.ofString(body));
                    assertThat(answer.status()).as(request + answer.body()).isIn(200, 204);
                } else {
                    assertThat(request).doesNotContain("{{api}}");
                }
            }
            JsonNode totals = api.get("/stations/N0CALL-11").ok().get("totals");
            assertThat(Stream.of("samples", "duplicates", "late", "restarts", "missed")
                            .map(total -> totals.get(total).asInt()))
                    .containsExactly(295, 7, 4, 1, 15);
            assertThat(api.sequences("N0CALL-11")).containsSequence(254, 255, 0, 1);
        }
    }
}
