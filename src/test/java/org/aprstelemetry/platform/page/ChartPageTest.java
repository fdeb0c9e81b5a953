package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.stream.IntStream;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;

/** Charts, their ranges, and units. */
class ChartPageTest extends BrowserTestBase {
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
        browser.actions().moveToElement(browser.one("chart-plot")).perform();
        await().until(() -> browser.one(".track-cursor").getLocation().getX() > start.getX() + 100);

        browser.actions()
                .clickAndHold()
                .moveByOffset(20, 0)
                .moveByOffset(20, 0)
                .release()
                .perform();
        await().until(() -> browser.address().contains("from="));
        await().ignoreExceptions().untilAsserted(() -> {
            browser.actions().moveToElement(browser.one("chart-plot")).perform();
            assertThat(browser.one("figcaption").getText())
                    .as("one sample in each bucket")
                    .matches("A1\\s1,\\d{3}");
        });
    }

    @Test
    void textReadingsAreChartedInTheViewersUnitsAndCanBeHidden() {
        Sender station = new Sender("N0WEB-21");
        String here = Sender.position(45.5, 12.25);
        api.store(station.line(0, here + "12.6V 10C"), station.line(600, here + "12.4V 20C"));
        open("?station=N0WEB-21");
        rememberToken();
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
        browser.expect(".tiles", "Battery");
        browser.expectNo(".tiles", "Temperature");
        open("?q=N0WEB-21");
        browser.expect(".station-list", "Battery 12.4 V");
        assertThat(browser.text(".station-list")).doesNotContain("Temperature");
    }

    @Test
    void fingerZoomsAndBackUndoesItAndPacketsFollowTheRange() {
        api.store(new Sender("N0WEB-50").steady(3000));
        browser.usePhone();
        open("?station=N0WEB-50&open=packets");
        browser.expect("#moment, .packets", "3,000 samples", "2025-03-03 11:59:00");

        browser.swipe("chart-plot", 40);
        browser.expect("#past", "show the past");
        browser.expectNo("#moment, .packets", "3,000 samples");
        browser.expectNo(".packets", "2025-03-03");
        browser.back();
        browser.expect("#moment", "3,000 samples");

        browser.click("Hour");
        browser.expect("#moment", "61 samples from 2025-03-03 10:59:00");
        browser.click("Dates");
        setDate("from", "2025-03-03");
        setDate("to", "2025-03-02");
        browser.click("Show");
        browser.expect("[role=alert]", "The first day, 2025-03-03, is after");
        setDate("from", "2025-03-02");
        browser.click("Show");
        browser.expect("#moment, .packets", "1,440 samples from 2025-03-02 00:00:00", "2025-03-02 23:59:00");
    }

    @Test
    void weatherHasATileForEachChannelAndAnAlertInTheChartsUnit() throws IOException {
        Sender station = new Sender("N0WEB-51");
        api.store(
                station.line(0, "!4530.00N/01215.00E_090/002g003t070P010L400"),
                station.line(600, "!4530.00N/01215.00E_090/010g013t074P025L450"));
        open("?station=N0WEB-51");
        rememberToken();
        browser.click("Metric");
        browser.expect(".tiles", "74 °F", "Wind\n10 mph", "Rain today\n0.25 in", "Sunlight\n450");

        try (Inbox inbox = new Inbox()) {
            browser.click("Alert for Air temperature");
            browser.type("[name=value]", "32");
            browser.type("[name=url]", inbox.url("") + Keys.ENTER);
            browser.expect(".chart", "Alert at 32");
            assertThat(api.get("/alerts/n0web-51.1").ok().get("below").asDouble())
                    .isZero();
        } finally {
            api.delete("/alerts/n0web-51.1");
        }
    }

    @Test
    void stationWithOnlyAnAltitudeHasACsv() {
        Sender station = new Sender("N0WEB-52");
        api.store(
                station.line(0, Sender.position(45, 12) + "/A=000100"),
                station.line(600, Sender.position(45.1, 12) + "/A=000200"));
        open("?station=N0WEB-52");
        browser.expect("nav[aria-label=Downloads]", "CSV");

        assertThat(api.get(browser.named("CSV").getDomProperty("href").replace(api.url(""), ""))
                        .body())
                .contains("60.96");
    }

    /** A date field takes its keys in the order of the browser's language. */
    private void setDate(String name, String day) {
        browser.one("[name=" + name + "]");
        browser.run("""
                const field = document.querySelector('[name=%s]');
                field.value = '%s';
                field.dispatchEvent(new Event('input'));""".formatted(name, day));
    }
}
