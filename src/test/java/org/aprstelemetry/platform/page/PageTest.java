package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageTest {
    private Browser browser;
    private Api api;

    @BeforeAll
    void start() {
        browser = Browser.start();
        api = TestService.shared();
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void emptyDatabaseLeadsToTheExampleFlight() {
        try (TestService empty = TestService.alone()) {
            browser.open(empty.api().url("//"));
            browser.click("Load the example flight");
            browser.expect("dialog", "data/api-token");
            browser.type("dialog input", Api.TOKEN + Keys.ENTER);

            browser.expect("h1, .tiles", "N0CALL-11", "Battery", "3.711", "Packets heard", "95.1");
            browser.expect("figcaption, .lanes", "Battery V", "Outside degC", "Altitude m", "Heater");
            assertThat(browser.all("nav[aria-label=Downloads] a"))
                    .map(WebElement::getText)
                    .containsExactly("CSV", "GPX", "KML");
            browser.one("path.track");
            browser.open("about:blank");
        }
    }

    @Test
    void importAsksForTheTokenOnceAndSumsUp(@TempDir Path folder) throws IOException {
        Sender station = new Sender("N0WEB-1");
        Path log = Files.write(folder.resolve("flight.log"), List.of(station.sample(0, 1, 1), station.line(1, "!bad")));
        open("?view=import");
        browser.run("localStorage.clear()");
        browser.one("input[type=file]").sendKeys(log.toString());
        browser.type("dialog input", "wrong" + Keys.ENTER);
        browser.expect("dialog", "refused");
        browser.type("dialog input", Api.TOKEN + Keys.ENTER);
        browser.expect("section", "flight.log", "New samples\n1", "invalid-position");

        browser.one("input[type=file]").sendKeys(log.toString());
        browser.expect("section", "Duplicates\n1");
        browser.click("N0WEB-1");
        browser.expect("h1", "N0WEB-1");
    }

    @Test
    void importWithoutTimesIsTakenBackAndGivenItsDay(@TempDir Path folder) throws IOException {
        Sender station = new Sender("N0WEB-20");
        Path log = Files.write(
                folder.resolve("chase.log"),
                List.of("[0 10:00:00] " + station.packet("T#1,1"), "[0 10:01:00] " + station.packet("T#2,1")));
        open("?view=import");
        browser.run("localStorage.setItem('aprs-telemetry.token', '" + Api.TOKEN + "')");
        browser.one("input[type=file]").sendKeys(log.toString());
        browser.expect("section", "no-times");

        browser.click("Take back…");
        browser.click("Delete these packets");
        browser.expect("#take-back", "Deleted the packets of N0WEB-20");
        browser.run("document.querySelector('input[type=date]').value = '2025-03-01'");
        browser.one("input[type=file]").sendKeys(log.toString());

        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(Api.each(api.samples(station.name()), "/time"))
                        .containsExactly(Sender.time(0), Sender.time(60)));
    }

    @Test
    void pageTriesAgainWhenItIsToldTo() {
        open("?view=import");

        assertThat(browser.run("""
                const asked = [];
                window.fetch = async () => asked.push(Date.now()) < 2
                    ? new Response('{}', { status: 429, headers: { 'Retry-After': '1' } }) : new Response('"served"');
                return import('./js/api.js').then((api) => api.request('x')).then((answer) => answer + (asked[1] - asked[0] >= 990));""")).isEqualTo("servedtrue");
    }

    @Test
    void leafletExampleOpensItsStreamAgainAfterARefusal() {
        try (TestService full = TestService.alone("--aprs.limits.stream-clients=1", "--aprs.heartbeat=100ms")) {
            full.api().store(new Sender("N0CALL").line(0, Sender.position(45.4, 11)));
            try (EventStream other = new EventStream(full.api(), "")) {
                browser.open(full.api().url("//examples/map.html"));
                await().until(() -> full.api()
                                .get("//actuator/metrics/http.server.requests?tag=status:429")
                                .status()
                        == 200);
            }
            browser.one("path.leaflet-interactive");
            browser.open("about:blank");
        }
    }

    @Test
    void cursorMovesTheMarkerAndZoomingFetchesFinerData() {
        Sender station = new Sender("N0WEB-2");
        api.store(IntStream.range(0, 3000)
                .mapToObj(i -> station.line(60L * i, Sender.position(10, i / 100.0) + Sender.block(i, i)))
                .toList());
        open("?station=n0web-2");
        browser.expect("#moment", "3,000 samples");
        browser.one("path.track");

        browser.one(".charts").sendKeys(Keys.ARROW_RIGHT);
        browser.expect("#moment, figcaption", "2025-03-01 10:00:00 · 5 samples", "0 to 4");
        Point start = browser.one(".track-cursor").getLocation();
        browser.actions().moveToElement(browser.one(".u-over")).perform();
        await().until(() -> browser.one(".track-cursor").getLocation().getX() > start.getX() + 100);

        browser.actions()
                .clickAndHold()
                .moveByOffset(20, 0)
                .moveByOffset(20, 0)
                .release()
                .perform();
        await().until(() -> browser.address().contains("from="));
        await().ignoreExceptions().untilAsserted(() -> {
            browser.actions().moveToElement(browser.one(".u-over")).perform();
            assertThat(browser.one("figcaption").getText())
                    .as("one sample in each bucket")
                    .matches("A1\\s1,\\d{3}");
        });
    }

    @Test
    void newPacketsAppearLive() {
        Sender station = new Sender("N0WEB-3");
        open("?station=N0WEB-3");
        browser.expect("main", "No station of this name", "Live");
        api.store(station.sample(0, 1, 111));
        browser.expect(".tiles", "111");
        api.store(station.sample(60, 2, 222));
        browser.expect(".tiles, #moment", "222", "2 samples");

        open("#10/-40/-100");
        browser.expect(".sidebar", "0 in view", "Live");
        api.store(station.line(120, Sender.position(-40, -100)));
        browser.expect(".sidebar", "1 in view", "N0WEB-3");
        assertThat(browser.one(".station-list .mark").getAccessibleName()).isEqualTo("Balloon");
        browser.actions().moveToElement(browser.one(".map")).click().perform();
        browser.expect("h1", "N0WEB-3");
    }

    @Test
    void flightThatIsPlayedLiveGoesThroughItsPhases() throws IOException {
        Duration shift = Duration.between(
                Instant.parse("2025-06-21T10:00:00Z"), Instant.now().truncatedTo(ChronoUnit.SECONDS));
        List<String> log = Files.readAllLines(Path.of("examples/flight.log"));
        BiConsumer<String, String> play = (from, to) -> api.store(log.stream()
                .filter(line -> line.substring(11).compareTo(from) >= 0
                        && line.substring(11).compareTo(to) < 0)
                .map(line -> Instant.parse(line.substring(0, 20)).plus(shift)
                        + line.substring(20).replace("N0CALL-11", "N0WEBB-23"))
                .toList());
        open("?station=N0WEBB-23");
        browser.expect("main", "Live");

        play.accept("07", "08:30");
        browser.expect("[aria-label=Flight]", "Ascending", "Altitude", "Climb", "Last packet");
        play.accept("08:30", "10:00");
        browser.expect("[aria-label=Flight]", "Descending", "Lands in", "Predicted landing, within", "Open in a map");
        browser.one("path.prediction");
        browser.run("navigator.geolocation.watchPosition = (tell) => tell({coords: {latitude: 45, longitude: 11.24}})");
        browser.click("Distance from me");
        browser.expect("#way", "km from you", "(N)");
        play.accept("10:00", "11");
        browser.expect("[aria-label=Flight], .map", "Landed", "It lies at", "Burst", "Landing");
        assertThat(browser.all("path.prediction")).isEmpty();

        browser.click("Against altitude");
        await().until(() -> browser.one(".profile").getAccessibleName().contains("Outside against altitude"));
        browser.expect("#receivers", "N0GATE-2", "-96 dBm");
        browser.one("path.reception");
    }

    @Test
    void lapsAreToldApartAndAnOldFlightIsNotLive() {
        Sender station = new Sender("N0WEB-24");
        api.store(IntStream.range(0, 60)
                .mapToObj(i -> station.line(
                        i / 20 * 1_200_000L + i % 20 * 3600L,
                        Sender.position(40 + i / 20, i % 20 * 2.0 - i / 20 * 10) + "/A=0400%02d".formatted(i)))
                .toList());

        open("?station=N0WEB-24");

        browser.expect("[aria-label=Flight], .laps", "Floating", "Lap 2");
        assertThat(browser.one("main header").getText()).doesNotContain("Live");
    }

    @Test
    void alertIsMadeFromAChartTestedEditedAndDeleted() throws IOException {
        Sender station = new Sender("N0WEB-25");
        api.store(station.definition(0, "PARM.Battery"), station.sample(0, 1, 130), station.sample(60, 2, 125));
        open("?station=N0WEB-25");
        browser.run("localStorage.clear()");
        try (Inbox inbox = new Inbox()) {
            browser.click("Alert");
            browser.type("dialog input", Api.TOKEN + Keys.ENTER);
            browser.expect("#alerts", "New alert");
            browser.type("[name=value]", "118");
            browser.type("[name=url]", inbox.url("/topic") + Keys.ENTER);
            browser.expect("#alerts, .chart", "Battery below 118", "Alert at 118");

            browser.click("Edit");
            browser.type("[name=for]", "10m" + Keys.ENTER);
            browser.expect("#alerts", "Battery below 118 for 10m");
            browser.click("Test");
            browser.expect("#alerts", "delivered");
            assertThat(inbox.take().uri()).hasPath("/topic");
        }
        browser.click("Delete");
        await().until(() -> browser.all(".rule").isEmpty());
    }

    @Test
    void definitionsCanBeEdited() {
        Sender station = new Sender("N0WEB-4");
        api.store(station.definition(0, "PARM.Battery"), station.sample(0, 1, 4027));
        open("?station=N0WEB-4");
        browser.run("localStorage.setItem('aprs-telemetry.token', '" + Api.TOKEN + "')");
        browser.click("Definitions");
        browser.type("[aria-label='A1 b']", "0.001" + Keys.ENTER);

        browser.expect(".tiles", "4.027");
        assertThat(api.get(station.path("/definitions")).ok().get("operator").propertyNames())
                .containsExactly("equations");
        browser.click("Use those heard on air");
        browser.expect(".tiles", "4,027");
    }

    @Test
    void textReadingsAreChartedInTheViewersUnitsAndCanBeHidden() {
        Sender station = new Sender("N0WEB-21");
        String here = Sender.position(45.5, 12.25);
        api.store(station.line(0, here + "12.6V 10C"), station.line(600, here + "12.4V 20C"));
        open("?station=N0WEB-21");
        browser.run("localStorage.setItem('aprs-telemetry.token', '" + Api.TOKEN + "')");
        browser.expect("figcaption", "Voltage V", "Temperature °C");

        browser.click("Metric");
        browser.expect(".tiles", "68 °F");
        open("?station=N0WEB-21");
        browser.expect("figcaption", "Temperature °F");
        browser.click("US");
        browser.click("UTC");
        browser.expect("header", "local time");
        browser.click("Local");

        browser.click("Definitions");
        browser.one("[aria-label='Hide text.temperatureC']").click();
        browser.type("[aria-label='text.voltageV name']", "Battery" + Keys.ENTER);
        browser.expect("figcaption", "Battery V");
        assertThat(browser.all("figcaption")).hasSize(1);
    }

    @Test
    void encoderStartsFromAStationsText() {
        api.store(new Sender("N0WEB-22").line(0, Sender.position(45.5, 12.25) + "Batt=12.6V Temp=21.5C hill"));

        open("?station=N0WEB-22");
        browser.click("As Base91");

        browser.expect("section", "PARM.Volts,Temp", "12.6 V", "21.5 degC", "saves 13 bytes");
    }

    @Test
    void decodeLabelsEachPart() {
        open("?view=decode");
        browser.click("Show an example");
        browser.expect(".part[data-name=telemetry], table", "|!$M8;*|", "4.027 V", "-35.7 degC");
        browser.type("textarea", "N0CALL>APZ001:!4530.00N/01215.00EO|!T|");
        browser.expect(".warning", "telemetry-without-channel");
        browser.type("textarea", "N0CALL>APZ001:>13.1V RSSI=-90");
        browser.expect(".part[data-name=readings], .facts", "voltage", "13.1 V", "-90 dBm");
    }

    @Test
    void encodeGivesMessagesOrTheServicesRefusal() {
        open("?view=encode");
        browser.type("[aria-label='channel 1 max']", "8.28");
        browser.expect("section", "PARM.Battery,Outside", "EQNS.0,.001,0,", "0.001 V", "N0CALL-11>APZ001:!/");
        browser.type("[aria-label='channel 1 max']", "-1");
        browser.expect("[role=alert]", "channels[0].max is -1");
        assertThat(browser.all("pre")).isEmpty();
    }

    @Test
    void markupInPacketsStaysText() {
        String markup = "<img src=x id=planted onerror=alert(1)>";
        Sender station = new Sender("<b id=p>");
        String packet = "N0WEB-5>APZ001:;<b id=p> *011000z5000.00S/10000.00WO" + markup
                + Sender.block(1, 1, 2, 3, 4, 5).replaceFirst("\\|$", "!\"|");
        api.store(packet, "N0WEB-5>APZ001::<b id=p> :PARM." + markup + ",,,,," + markup);

        open("?station=" + Api.encoded(station.name()));
        browser.click("Raw packets");
        List.of("#comment", ".tiles", "figcaption", ".flag", ".packets")
                .forEach(place -> browser.expect(place, markup));
        assertThat(browser.all("#planted, #p")).isEmpty();

        open("#10/-50/-100");
        browser.expect(".station-list", station.name());
        browser.actions().moveToElement(browser.one(".map")).perform();
        browser.expect(".leaflet-tooltip", station.name());
        browser.type("input[type=search]", "<B");
        browser.expect(".sidebar", "1 found");
        assertThat(browser.all("#planted, #p")).isEmpty();

        open("?view=decode&packet=" + Api.encoded(packet));
        browser.expect(".facts", markup);
        assertThat(browser.all("#planted, #p")).isEmpty();
    }

    @Test
    void policyStopsAnInlineScript() {
        open("?view=decode");
        browser.run("document.body.insertAdjacentHTML('beforeend', '<img src=data:, onerror=\"document.title = 1\">')");
        await().until(browser::errors, errors -> errors.toString().contains("Content Security Policy"));
        assertThat(browser.run("return document.title")).isNotEqualTo("1");
    }

    @Test
    void leafletExampleShowsStationsAndATrack() {
        Sender station = new Sender("N0WEB-6");
        api.store(station.line(0, Sender.position(45.2, 11.2) + Sender.block(1, 41)));
        open("examples/map.html");
        browser.one("path[stroke=teal]");
        api.store(station.line(60, Sender.position(45.4, 11) + Sender.block(2, 42)));

        // The map is centred on the second position, so the marker is under the pointer once it has moved.
        await().untilAsserted(() -> {
            browser.actions().moveToElement(browser.one("#map")).click().perform();
            assertThat(browser.all(".leaflet-popup-content"))
                    .map(WebElement::getText)
                    .contains("N0WEB-6: 42");
        });
        browser.one("path[stroke=orange]");
    }

    private void open(String query) {
        browser.open(api.url("//" + query));
    }
}
