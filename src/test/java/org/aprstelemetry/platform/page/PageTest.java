package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The empty page, the safety of text, touch and keyboard. */
class PageTest extends BrowserTestBase {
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
        browser.one(".pin").click();
        browser.expect(".pin, .station-popup", station.name(), markup);
        assertThat(browser.all("#planted, #p")).isEmpty();
        for (String embed : List.of("map?stations=%s&popup=%1$s", "chart?station=%s")) {
            open("embed/" + embed.formatted(Api.encoded(station.name())));
            browser.expect("main", station.name(), markup);
            assertThat(browser.all("#planted, #p")).isEmpty();
        }
        open("");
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
    void everyScreenFitsAPhoneAndHasTargetsForAFinger() throws IOException {
        api.store(Files.readAllLines(Path.of("examples/flight.log")).stream()
                .map(line -> line.replace("N0CALL-11", "N0WEBB-30"))
                .toList());
        browser.usePhone();
        open("?view=import");
        rememberToken();
        browser.expect("#imports", "Past imports");
        expectTouchTargets();
        open("?view=status");
        browser.expect("main", "Make a token");
        expectTouchTargets();
        open("?view=encode");
        browser.expect("main", "Decode all of this");
        expectTouchTargets();
        browser.click("Decode all of this");
        browser.one("article");
        expectTouchTargets();
        open("?q=N0WEBB");
        browser.expect(".station-list", "N0WEBB-30");
        expectTouchTargets();
        browser.click("Look back");
        browser.click("Filters");
        browser.expect(".kinds", "Balloon");
        expectTouchTargets();
        open("?station=N0WEBB-30&with=N0SPARE&open=dates,profile,receivers,packets,trackers,alerts,definitions");
        browser.expect("main", "N0GATE-2", "Save as image", "Older", "Set when");
        expectTouchTargets();
        browser.click("New alert");
        expectTouchTargets();
    }

    @Test
    void stationIsReachedAndReadByKeyboard() {
        api.store(new Sender("N0KEYS").steady(3));
        open("?q=N0KEYS");
        browser.expect("#count", "1 found");
        browser.one("input[type=search]").click();
        browser.actions()
                .sendKeys(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER)
                .perform();
        browser.expect("#moment", "3 samples");
        browser.one(".charts").sendKeys(Keys.ARROW_LEFT);
        browser.expect("#moment", "10:02:00");
        browser.named("Raw packets").sendKeys(Keys.ENTER);
        browser.expect(".packets", "N0KEYS>");
        browser.named("Alert").sendKeys(Keys.ENTER);
        browser.one("dialog");
        browser.actions().sendKeys(Keys.ESCAPE).perform();
        await().until(() ->
                browser.run("return document.activeElement.textContent").equals("Alert"));
    }

    private void expectTouchTargets() {
        assertThat((List<?>) browser.run("""
                return [...document.querySelectorAll('a, button, summary, select, textarea, .check, input:not([type=checkbox])')]
                  .filter((each) => each.checkVisibility())
                  .filter((each) => Math.min(each.offsetWidth, each.offsetHeight) < 40)
                  .map((each) => each.outerHTML)""")).isEmpty();
        assertThat(browser.run("return document.documentElement.scrollWidth")).isEqualTo(360L);
    }
}
