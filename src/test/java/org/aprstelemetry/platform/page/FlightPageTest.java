package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** A balloon's page, from the pad to the landing. */
class FlightPageTest extends BrowserTestBase {
    private static final String PANEL = "[aria-label=Flight]";

    @Test
    void flightThatIsPlayedLiveGoesThroughItsPhases() throws IOException {
        Duration shift = shiftToNow("10:00");
        open("?station=N0WEBB-23");
        browser.expect("main", "Live");

        play("N0WEBB-23", shift, "07", "08:30");
        browser.expect(PANEL, "Last heard ascending", "Altitude", "Climb", "Last fix");
        play("N0WEBB-23", shift, "08:30", "10:00");
        browser.expect(PANEL, "Descending", "Lands in", "Predicted landing, within", "Open in a map");
        browser.one("path.prediction");
        browser.run(
                "navigator.geolocation.watchPosition = (tell) => tell({coords: {latitude: 45, longitude: 11.24}}) ?? 1");
        browser.click("From me");
        browser.expect("#way", "km from you", "(N)");

        play("N0WEBB-23", shift, "10:00", "11");
        browser.expect(PANEL + ", .map", "Landed", "It came down at", "Burst", "Landing");
        assertThat(browser.all("path.prediction")).isEmpty();
        browser.click("Against altitude");
        await().until(() -> browser.one(".profile").getAccessibleName().contains("Outside against altitude"));
        browser.click("Receivers");
        browser.expect("#receivers", "N0GATE-2", "-96 dBm");
        browser.one("path.reception");
    }

    @Test
    void zoomLeavesThePanelAloneAndThePastSaysSo() throws IOException {
        Duration shift = shiftToNow("10:00");
        play("N0WEBB-40", shift, "07", "10:00");
        Instant climbing = Instant.parse("2025-06-21T08:40:00Z").plus(shift);
        open("?station=N0WEBB-40&to=" + climbing);
        browser.expect(PANEL + ", #past", "Descending", "show the past");

        browser.click("The flight as it stood then");
        browser.expect(PANEL, "Ascending", "as it stood at");
        browser.click("Back to now");
        browser.expect(PANEL, "Descending");
        browser.click("Shorter range");
        await().until(() -> browser.address().contains("from="));
        assertThat(browser.address()).doesNotContain("to=");
        play("N0WEBB-40", shift, "10:00", "11");
        browser.expect(PANEL, "Landed");
    }

    @Test
    void reusedCallsignOpensOnThePadAndListsItsOldFlights() throws IOException {
        Sender station = new Sender("N0WEBB-41");
        play(station.name(), Duration.ZERO, "07", "10:00");
        open("?station=N0WEBB-41");
        browser.expect(PANEL, "Last heard descending");

        play(station.name(), Duration.ofDays(40), "07", "11");
        api.store(
                station.line(ago(180), Sender.position(46, 9) + "/A=000500"),
                station.line(ago(120), Sender.position(46, 9) + "/A=000501"));
        browser.expect(PANEL + ", #moment", "On the ground", "Flights of this station (2)", "2 samples");
        assertThat(browser.text(PANEL + ", .map")).doesNotContain("Predicted", "Landing");
        api.store(station.line(ago(60), Sender.position(46.001, 9) + "/A=001500"));
        browser.expect(PANEL, "Climbing", "457 m");

        browser.one("[name=flight] option:last-child").click();
        browser.expect(PANEL + ", #moment", "an earlier flight", "Last heard descending", "from 2025-06-21");
        browser.reload();
        browser.click("All");
        browser.expect("#moment", "from 2025-06-21");
        assertThat(browser.all(".map-label")).map(WebElement::getText).doesNotHaveDuplicates();
    }

    @Test
    void spareTrackerIsNamedAndCarriesTheHeaderWhenTheMainOneDies() throws IOException {
        Duration shift = shiftToNow("10:00");
        play("N0WEBB-42", shift, "07", "09:00");
        open("?station=N0WEBB-42&open=trackers");
        browser.type("[name=spare]", "n0webb-43" + Keys.ENTER);
        browser.expect("#tracker-list, figcaption", "N0WEBB-43 not heard yet", "Battery V");

        play("N0WEBB-43", shift, "07", "10:00");
        browser.expect("main header, " + PANEL, "N0WEBB-42", "through N0WEBB-43", "Descending");
        browser.expect("[aria-label=History]", "— N0WEBB-42", "— N0WEBB-43");
        browser.one(".charts").sendKeys(Keys.ARROW_RIGHT);
        await().until(() -> browser.one("figcaption").getText().matches("(?s)Battery V\\s+[\\d.]+ [\\d.]+"));

        open("?station=N0WEBB-44&with=N0WEBB-43");
        browser.expect("main", "N0WEBB-44 not heard yet", "Descending", "Battery");
    }

    @Test
    void chaseOnAPlainHotspotCopiesMeasuresAndSetsTheGround() throws IOException {
        play("N0WEBB-45", shiftToNow("10:00"), "07", "10:00");
        browser.open(api.url("//?station=N0WEBB-45").replace("127.0.0.1", Browser.HOTSPOT));
        browser.expect(PANEL, "Ground height, assumed");
        assertThat(browser.run("return isSecureContext")).isEqualTo(false);

        browser.click("Copy");
        browser.one("[name=near]").sendKeys(Keys.chord(Keys.CONTROL, "v"), Keys.ENTER);
        browser.expect("#way", "Landing 0 km from " + browser.text(".copyable pre"));
        browser.type("[name=near]", "the barn" + Keys.ENTER);
        browser.expect("[role=alert]", "Distance from is \"the barn\"");
        browser.type("[name=near]", "N0CAR-9" + Keys.ENTER);
        browser.expect("#way", "No position of N0CAR-9");
        api.store(new Sender("N0CAR-9").line(ago(0), Sender.position(45, 11.24)));
        browser.expect("#way", "km from N0CAR-9", "(N)");

        String lowland = browser.text(".copyable pre");
        browser.type("[name=ground-m]", "99999" + Keys.ENTER);
        browser.expect("[role=alert]", "The ground height in metres is 99999");
        browser.type("[name=ground-m]", "2500" + Keys.ENTER);
        browser.expectNo(".copyable pre", lowland);
        browser.reload();
        browser.expectValue("[name=ground-m]", "2500");
    }

    @Test
    void packetLeavesTheMapsViewAndTheScrollAloneAndAWildFixTheZoom() {
        Sender station = new Sender("N0WEB-46");
        api.store(IntStream.range(0, 20)
                .mapToObj(i -> station.line(
                        60L * i, Sender.position(i == 9 ? 15 : 45, 12 + i / 100.0) + Sender.block(i, i, i, i, i, i)))
                .toList());
        browser.usePhone();
        open("?station=N0WEB-46");
        browser.expect("#moment", "20 samples");
        browser.expect(".leaflet-control-scale", "5 km");

        browser.one(".leaflet-control-zoom-in").click();
        browser.expect(".track-map", "Fit the track");
        browser.expectNo(".leaflet-control-scale", "5 km");
        String scale = browser.text(".leaflet-control-scale");
        browser.run("scrollTo(0, 500)");
        api.store(station.line(1500, Sender.position(45, 12.4) + Sender.block(20, 1, 1, 1, 1, 1)));
        browser.expect("#moment", "21 samples");

        assertThat(browser.run("return scrollY")).isEqualTo(500L);
        assertThat(browser.text(".leaflet-control-scale")).isEqualTo(scale);
        browser.reload();
        browser.expect(".leaflet-control-scale", scale);
    }

    @Test
    void lapsAreCountedAndAnOldFlightIsNotLive() {
        Sender station = new Sender("N0WEB-24");
        api.store(IntStream.range(0, 60)
                .mapToObj(i -> station.line(
                        i / 20 * 1_200_000L + i % 20 * 3600L,
                        Sender.position(40 + i / 20, i % 20 * 2.0 - i / 20 * 10) + "/A=0400%02d".formatted(i)))
                .toList());

        open("?station=N0WEB-24");

        browser.expect(PANEL, "Last heard floating", "Laps\n2", "Days aloft\n28.5");
        assertThat(browser.one("main header").getText()).doesNotContain("Live");
    }

    /** The shift that puts this time of the example flight at the present. */
    private static Duration shiftToNow(String time) {
        return Duration.between(
                Instant.parse("2025-06-21T" + time + ":00Z"), Instant.now().truncatedTo(ChronoUnit.SECONDS));
    }

    /** Stores the part of the example flight between two times of its day. */
    private void play(String name, Duration shift, String from, String to) throws IOException {
        api.store(Files.readAllLines(Path.of("examples/flight.log")).stream()
                .filter(line -> line.substring(11).compareTo(from) >= 0
                        && line.substring(11).compareTo(to) < 0)
                .map(line -> Instant.parse(line.substring(0, 20)).plus(shift)
                        + line.substring(20).replace("N0CALL-11", name))
                .toList());
    }
}
