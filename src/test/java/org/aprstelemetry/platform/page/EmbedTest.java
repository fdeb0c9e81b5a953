package org.aprstelemetry.platform.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What another site can show: the embedded pages, and the map that the docs build. */
class EmbedTest extends BrowserTestBase {

    private HttpServer site;

    @AfterEach
    void stopSite() {
        if (site != null) {
            site.stop(0);
        }
    }

    @Test
    void onlyEmbeddedPagesMayBeFramed() {
        for (String path : List.of("//embed/map", "//embed/chart?station=N0CALL")) {
            Api.Answer answer = api.anonymous().get(path);
            assertThat(answer.body()).contains("js/embed/main.js");
            assertThat(answer.header("X-Frame-Options")).isNull();
            assertThat(answer.header("Content-Security-Policy"))
                    .contains("default-src 'self'")
                    .doesNotContain("frame-ancestors");
        }
        for (String path :
                List.of("//", "//index.html", "//swagger-ui/index.html", "//examples/map.html", "/stations")) {
            Api.Answer answer = api.anonymous().get(path);
            assertThat(answer.header("X-Frame-Options")).as(path).isEqualTo("DENY");
            assertThat(answer.header("Content-Security-Policy")).contains("frame-ancestors 'none'");
        }
    }

    @Test
    void pastedMapIsLiveAndLoadsNothingThatKnowsTheToken() throws IOException {
        api.store(new Sender("N0EMB-1").line(ago(60), Sender.position(-58, 30)));
        open("?last=1h#9/-58/30");
        browser.expect("#count", "1 in view");
        browser.click("Embed");

        paste(browser.one("dialog pre").getText());

        browser.expect("main", "N0EMB-1", "Live");
        api.store(new Sender("N0EMB-2").line(ago(0), Sender.position(-58.1, 30)));
        browser.expect("main", "N0EMB-2");
        assertThat(loadedFiles()).contains("station-map.js").doesNotContain("token.js");
    }

    @Test
    void pastedChartIsLiveAndHasOnlyItsChannel() throws IOException {
        Sender station = new Sender("N0EMB-3");
        api.store(
                station.definition(ago(300), "PARM.\"><b>Volts,Heat"),
                station.sample(ago(120), 1, 5, 6),
                station.sample(ago(60), 2, 7, 8));
        open("?station=N0EMB-3&last=day");
        browser.click("Embed");

        paste(browser.one("dialog pre").getText());

        browser.expect("main", "N0EMB-3", "\"><b>Volts", "2 samples");
        api.store(station.sample(ago(0), 3, 9, 10));
        browser.expect("main", "3 samples");
        assertThat(browser.text("main")).doesNotContain("Heat", "Alert");
        assertThat(loadedFiles()).contains("charts.js").doesNotContain("token.js");
    }

    @Test
    void wrongParameterOfAnEmbedIsNamed() {
        api.store(new Sender("N0EMB-4").sample(0, 1, 5));
        Map.of(
                        "chart", "station is missing",
                        "chart?station=N0EMB-4&last=soon", "last is \"soon\"",
                        "chart?station=N0EMB-4&channels=volts", "\"volts\"",
                        "chart?station=N0NONE", "No station of this name",
                        "map?kinds=ufo", "kinds is \"ufo\"",
                        "map?bbox=1,2,3", "bbox is \"1,2,3\"")
                .forEach((address, message) -> {
                    open("embed/" + address);
                    browser.expect("main", message);
                });
    }

    @Test
    void exampleOfTheDocsShowsSymbolsAndTailsLiveOnAnotherSite() throws IOException {
        Sender station = new Sender("N0WEB-6");
        api.store(station.line(ago(600), Sender.position(45.3, 11.1)));
        openExample(api);
        browser.one(".mdi-balloon");
        await().until(() -> browser.run("return [...document.fonts].map((font) => font.status).join()")
                .equals("loaded"));

        api.store(station.line(ago(0), Sender.position(45.4, 11)));

        browser.one("path[stroke=orange]");
    }

    @Test
    void exampleOpensItsStreamAgainAfterARefusal() throws Exception {
        try (TestService full = TestService.alone("--aprs.limits.stream-clients=1", "--aprs.heartbeat=100ms")) {
            full.api().store(new Sender("N0CALL").line(ago(0), Sender.position(45.4, 11)));
            try (EventStream other = new EventStream(full.api(), "")) {
                openExample(full.api());
                await().until(() -> full.api()
                                .get("//actuator/metrics/http.server.requests?tag=status:429")
                                .status()
                        == 200);
            }
            browser.one(".mdi-balloon");
            browser.open("about:blank");
        }
    }

    private String loadedFiles() {
        return (String) browser.run("return performance.getEntriesByType('resource').map(({name}) => name).join()");
    }

    private void paste(String code) throws IOException {
        serve(Map.of("/map.html", "<!doctype html><link rel=icon href=data:,>" + code));
        browser.enterFrame();
    }

    /** The files are changed as the docs say: each ../ becomes the service's address. */
    private void openExample(Api service) throws IOException {
        String root = "\"" + service.url("//");
        serve(Map.of(
                "/map.html", Files.readString(Path.of("examples/map.html")).replace("\"../", root),
                "/map.js", Files.readString(Path.of("examples/map.js")).replace("\"../", root)));
    }

    private void serve(Map<String, String> files) throws IOException {
        site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        files.forEach((path, text) -> site.createContext(path, exchange -> {
            byte[] body = text.getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", path.endsWith(".js") ? "text/javascript" : "text/html");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        }));
        site.start();
        browser.open("http://127.0.0.1:" + site.getAddress().getPort() + "/map.html");
    }
}
