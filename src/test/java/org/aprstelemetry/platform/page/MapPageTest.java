package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Relay;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The map of all stations: its markers and popups, its filters, and the past. */
class MapPageTest extends BrowserTestBase {

    @Test
    void popupHasTheStationsDetailsAndOutlastsAReload() {
        String header = Sender.time(ago(60)) + " N0POP>APDW17,N0DIGI*,WIDE2-1,qAR,N0GATE:";
        api.store(
                header + "!5500.00SS03000.00W#PHG5132145.600MHz T088 -060 13.8V",
                new Sender("N0POP-1").line(ago(60), "!5500.00S/03000.00W>090/030"));
        open("?popup=N0POP-1#9/-55/-30");
        browser.expect(".station-popup", "Car", "56 km/h", "90° (E)");
        assertThat(browser.one(".pin .heading").getCssValue("rotate")).isEqualTo("90deg");

        browser.one(".station-popup button").click();
        browser.reload();

        browser.expect(
                ".station-popup",
                "Digipeater",
                "13.8 V",
                "Dire Wolf",
                "145.600 MHz · tone 88.5 Hz · offset -600 kHz",
                "range 12.8 km",
                "N0DIGI* → WIDE2-1",
                "N0GATE (qAR)");
        browser.one("path.antenna-range");
        browser.expect(".pin .overlay, .leaflet-control-attribution", "S", "Natural Earth");
        browser.one(".leaflet-popup-close-button").click();
        await().until(() -> !browser.address().contains("popup"));
    }

    @Test
    void filtersAndTailsAreInTheAddress() {
        Sender balloon = new Sender("N0FIL-1");
        api.store(
                balloon.line(ago(600), Sender.position(-55, -40)),
                balloon.line(ago(300), Sender.position(-55, -39.9)),
                new Sender("N0FIL-2").line(ago(2 * 3600), "!5505.00S/04000.00Ws"));
        open("#9/-55/-40");
        browser.expect("#count", "2 in view");
        assertThat(browser.all("path.tail")).isEmpty();

        browser.one("option[value='1h']").click();
        browser.expect("#count", "1 in view");
        browser.one("path.tail.balloon");
        browser.one("option[value='3h']").click();
        browser.click("Filters");
        browser.one(".kinds .boat input").click();
        browser.reload();

        browser.expect(".sidebar", "1 in view", "N0FIL-2", "Filters (1)");
        open("?last=8d#9/-55/-40");
        browser.expect(".sidebar", "last is \"8d\"", "Start afresh");
    }

    @Test
    void dayPlaysAgainAlsoOverAFailure() throws IOException {
        Sender car = new Sender("N0PLAY-1");
        api.store(IntStream.range(0, 10)
                .mapToObj(i -> car.line(60L * i, Sender.position(-55, -50 + i / 100.0)))
                .toList());
        api.store(new Sender("N0PLAY-2").line(900, Sender.position(-55.1, -50)));
        try (Relay link = new Relay(api.port())) {
            open(link, "#9/-55/-50");
            browser.expect("#count", "2 in view");
            browser.click("Look back");
            browser.expect(".time-bar, .live", "10:15 UTC", "The past");

            browser.one("input[type=range]").sendKeys(Keys.ARROW_LEFT.toString().repeat(10));
            browser.expect(".time-bar, #count", "10:05 UTC", "1 in view");
            assertThat(browser.address()).contains("at=2025-03-01T10%3A05%3A00Z");
            link.fail("/map/view");
            browser.click("Play");
            browser.expect(".time-bar, [role=alert]", "10:07 UTC", "Trying again");
            link.fail(null);
            browser.expect(".station-list", "N0PLAY-2");

            browser.click("Now");
            browser.expect(".time-bar, .live", "Look back", "Live");
        }
    }

    @Test
    void crowdBecomesClustersThatOpenOnAClick() {
        api.store(IntStream.range(0, 150)
                .mapToObj(i -> new Sender("N0CL" + i).line(0, Sender.position(-55 + i % 10 / 100.0, -70 + i / 1000.0)))
                .toList());
        open("?limit=100#5/-55/-70");
        browser.expect("#count, .cluster", "150 in view", "150");
        assertThat(browser.all(".pin .symbol")).isEmpty();

        browser.one(".cluster").click();

        await().until(() ->
                browser.address().contains("#10/") && browser.all(".cluster").size() > 1);
    }
}
