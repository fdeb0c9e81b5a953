package org.aprstelemetry.ingest.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

class GatewayTokenTest {

    private static final String HERE = ":!4530.00N/01215.00E>";

    private final Api api = TestService.shared();

    private static String create(Api operator, String name) {
        return operator.json("POST", "/tokens", "{'name': '" + name + "'}")
                .ok()
                .get("token")
                .asString();
    }

    private static Api bearing(Api api, String token) {
        return api.with("Authorization", "Bearer " + token);
    }

    private static List<String> receivers(Api api, String station) {
        return Api.each(api.get("/stations/" + station + "/receivers").ok().get("receivers"), "/station");
    }

    @Test
    void tokenOpensNoOtherRoute() {
        Api gateway = bearing(api, create(api, "N0TOK-1"));
        List<String> routes =
                new ArrayList<>(List.of("GET //actuator/prometheus", "GET //actuator/metrics", "HEAD /backup"));
        List<String> declared = new ArrayList<>(routes);
        api.get("//v3/api-docs")
                .ok()
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, route) -> {
                    String name = method.toUpperCase(Locale.ROOT) + " "
                            + path.replace("/api/v1", "").replaceAll("\\{\\w+}", "1");
                    routes.add(name);
                    if (route.has("security")) {
                        declared.add(name);
                    }
                }));
        routes.remove("POST /packets");

        assertThat(declared).contains("GET /status", "POST /tokens", "DELETE /tokens/1", "GET /backup");
        for (String route : routes) {
            List<Integer> both = List.of(status(api.anonymous(), route), status(gateway, route));
            if (declared.contains(route)) {
                assertThat(both).as(route).containsExactly(401, 403);
            } else {
                assertThat(route).matches("GET .*|POST /(decode|check|encode).*");
                assertThat(both.get(1)).as(route).isEqualTo(both.get(0)).isNotIn(401, 403);
            }
        }
        assertThat(gateway.post("/packets?import=mine", "N0TOKA>APZ001:>up").problem(403))
                .contains("import");
        assertThat(gateway.store("N0TOKA>APZ001:>up").has("import")).isFalse();
    }

    /** The body is not read, since that of the stream never ends. */
    private static int status(Api caller, String route) {
        String[] parts = route.split(" ", 2);
        HttpResponse<InputStream> answer = caller.send(
                parts[0], parts[1], HttpRequest.BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofInputStream());
        IOUtils.closeQuietly(answer.body());
        return answer.statusCode();
    }

    @Test
    void packetsWithoutAQConstructAreHeardByTheTokensName() {
        Api first = bearing(api, create(api, "n0tok-2"));
        Api second = bearing(api, create(api, "N0TOK-3"));
        String heard = Sender.time(0) + " N0TOKB>APZ001" + HERE + "|ss11|";

        String gated = Sender.time(60) + " N0TOKB>APZ001,qAR,N0IGATE" + HERE + "|st12|";
        first.store(heard, gated);
        second.store(heard, gated);
        first.store(heard);
        api.store(Sender.time(120) + " N0TOKB>APZ001" + HERE + "|su13|");
        assertThat(api.delete("/tokens/N0TOK-2").status()).isEqualTo(204);

        assertThat(receivers(api, "N0TOKB")).containsExactlyInAnyOrder("N0TOK-2", "N0TOK-3", "N0IGATE", "(local)");
        assertThat(Api.each(api.samples("N0TOKB"), "/heard")).containsExactly("2", "1", "1");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void tokenIsShownOnceAndRevokedOnEveryInstance(CapturedOutput log) {
        try (TestService other = TestService.beside(
                "--logging.level.org.springframework.web=debug",
                "--logging.level.org.springframework.web.servlet=debug",
                "--logging.level.org.springframework.security=debug")) {
            String token = create(other.api(), "N0TOK-4");
            String secret = token.substring(token.indexOf('.') + 1);
            Api gateway = bearing(other.api(), token);
            assertThat(listed("N0TOK-4").has("lastUsed")).isFalse();

            gateway.store("N0TOKC>APZ001:>up");
            assertThat(listed("N0TOK-4").propertyNames()).containsExactlyInAnyOrder("name", "created", "lastUsed");
            assertThat(bearing(api, "N0TOK-4." + "0".repeat(48))
                            .post("/packets", "A>B:>c")
                            .status())
                    .isEqualTo(401);
            assertThat(api.json("POST", "/tokens", "{'name': 'n0tok-4'}").problem(409))
                    .contains("revoke");
            assertThat(other.jdbc()
                            .queryForList(
                                    "SELECT t::text || encode(hash, 'escape') FROM gateway_token t", String.class))
                    .isNotEmpty()
                    .noneMatch(row -> row.contains(secret));

            api.delete("/tokens/n0tok-4");
            assertThat(gateway.post("/packets", "N0TOKC>APZ001:>down").problem(401))
                    .contains("revoked");
            assertThat(api.delete("/tokens/N0TOK-4").problem(404)).contains("N0TOK-4");
            assertThat(log.getAll()).contains("/api/v1/tokens").doesNotContain(secret);
        } finally {
            Stream.of("web", "security")
                    .forEach(name -> LoggingSystem.get(getClass().getClassLoader())
                            .setLogLevel("org.springframework." + name, null));
            LoggingSystem.get(getClass().getClassLoader())
                    .setLogLevel("org.springframework.web.servlet", LogLevel.ERROR);
        }
    }

    private JsonNode listed(String name) {
        return api.get("/tokens")
                .ok()
                .get("tokens")
                .valueStream()
                .filter(each -> each.get("name").asString().equals(name))
                .findAny()
                .orElseThrow();
    }

    @Test
    void revokingEndsAnUploadThatIsUnderWay() throws IOException {
        byte[] log = String.join("\n", new Sender("N0TOKD").steady(3000)).getBytes(UTF_8);
        try (Socket upload = bearing(api, create(api, "N0TOK-5")).open("POST", "/packets", log.length)) {
            upload.getOutputStream().write(log, 0, 100);
            await().until(() -> listed("N0TOK-5").has("lastUsed"));
            api.delete("/tokens/N0TOK-5");
            upload.getOutputStream().write(log, 100, log.length - 100);

            assertThat(new String(upload.getInputStream().readAllBytes(), UTF_8))
                    .contains("403", "has been revoked");
            assertThat(api.get("/stations/N0TOKD").status()).isEqualTo(404);
        }
    }

    @Test
    void backupKeepsTokensAndAnOutageIsNoRefusal(@TempDir Path folder) {
        Path file = folder.resolve("backup.gz");
        String token;
        try (TestService original = TestService.alone()) {
            token = create(original.api(), "N0TOK-6");
            bearing(original.api(), token).store("N0TOKE>APZ001" + HERE);
            original.api()
                    .send(
                            "GET",
                            "/backup",
                            HttpRequest.BodyPublishers.noBody(),
                            HttpResponse.BodyHandlers.ofFile(file));
            original.takeDatabaseAway();
            assertThat(bearing(original.api(), token).post("/packets", "A>B:>c").problem(503))
                    .contains("database");
            original.bringDatabaseBack();
        }
        try (TestService restored = TestService.alone("--aprs.restore=" + file)) {
            bearing(restored.api(), token).store("N0TOKF>APZ001" + HERE);

            assertThat(receivers(restored.api(), "N0TOKE")).containsExactly("N0TOK-6");
            assertThat(receivers(restored.api(), "N0TOKF")).containsExactly("N0TOK-6");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{}", "{'name': ''}", "{'name': 'N0CALL 10'}", "{'name': 'N0CALL-1000'}", "{'name': '(local)'}"})
    void badNameIsRefused(String body) {
        assertThat(api.json("POST", "/tokens", body).problem(400))
                .startsWith("name is")
                .contains("1 to 9 letters");
    }
}
